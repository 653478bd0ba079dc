@import org.apache.commons.lang3.StringUtils
@import org.faultfunnel.analysis.AnnotatedRun
@import org.faultfunnel.report.RunFiles
@import org.faultfunnel.report.RunRequirements
@param String jobName
@param AnnotatedRun run
@param RunRequirements requirements
@param java.util.List<String> remarks
@param java.util.Map<String, String> sections
@param String scripts
<!DOCTYPE html>
<html lang="en">
@template.head(jobName + ": " + run.why())
<body>
<header>
<h1>${StringUtils.capitalize(run.why())}</h1>
<p>${jobName}</p>
@for(String remark : remarks)
<p class="${remark.startsWith(RunFiles.MISMATCH) ? "warning" : "note"}">${remark}</p>
@endfor
</header>
<main>
<div class="banner ${requirements.colour().style()}">
<p><b>${requirements.summary()}</b></p>
<p>${RunFiles.outcome(run.history().result())}</p>
</div>
@template.table(requirements.table())
@if(!requirements.table().rows().isEmpty())
<p class="note">A requirement limits how often its condition fails, so one run is no verdict.</p>
@endif
<section id="scenario">
<h2>The scenario</h2>
<ul class="words">
@for(String sentence : run.words())
<li>${sentence}</li>
@endfor
</ul>
</section>
@for(var section : sections.entrySet())
<section>
<h2>${section.getKey()}</h2>
$unsafe{section.getValue()}
</section>
@endfor
</main>
$unsafe{scripts}
</body>
</html>
