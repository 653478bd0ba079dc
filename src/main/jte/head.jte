@import org.faultfunnel.report.ReportPage
@param String title
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>$unsafe{ReportPage.styleSheet()}</style>
<script>$unsafe{ReportPage.script()}</script>
</head>
