@import org.faultfunnel.analysis.verdict.CampaignVerdict
@import org.faultfunnel.report.words.Table
@param CampaignVerdict verdict
@if(!verdict.caveats().isEmpty())
<ul class="caveats">
@for(var caveat : verdict.caveats().stream().limit(Table.MOST_ROWS).toList())
<li>@if(caveat.requirement() != null)<b>${Table.shortened(caveat.requirement(), 200)}:</b> @endif${Table.shortened(caveat.statement(), 1000)} <i>${caveat.remedy()}</i></li>
@endfor
</ul>
@endif
