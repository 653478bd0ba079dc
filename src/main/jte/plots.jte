@import org.faultfunnel.analysis.AnnotatedRun
@import org.faultfunnel.report.RunFiles
@param String title
@param AnnotatedRun run
@param java.util.List<String> remarks
@param String plots
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>
body { max-width: 60rem; margin: 1.5rem auto; padding: 0 1rem; font: 15px/1.5 system-ui, sans-serif; overflow-wrap: break-word; }
h1 { font-size: 1.4rem; }
@page { size: A4; margin: 12mm; }
</style>
</head>
<body>
<h1>${title}</h1>
<p><strong>${RunFiles.outcome(run.history().result())}</strong></p>
@for(String remark : remarks)
<p>${remark}</p>
@endfor
<ul>
@for(String sentence : run.words())
<li>${sentence}</li>
@endfor
</ul>
$unsafe{plots}</body>
</html>
