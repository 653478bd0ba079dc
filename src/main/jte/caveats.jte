@import org.faultfunnel.analysis.verdict.CampaignVerdict
@import org.faultfunnel.report.FindingTables
@import org.faultfunnel.report.words.Table
@param CampaignVerdict verdict
@if(!verdict.caveats().isEmpty())
<ul class="caveats">
@for(var alike : FindingTables.alike(verdict.caveats()).stream().limit(Table.MOST_ROWS).toList())
!{String subjects = FindingTables.subjects(alike);}
<li>@if(!subjects.isEmpty())<b>${subjects}:</b> @endif${Table.shortened(alike.get(0).statement(), 1000)} <i>${alike.get(0).remedy()}</i></li>
@endfor
</ul>
@endif
