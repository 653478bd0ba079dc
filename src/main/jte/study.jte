@import org.faultfunnel.campaign.study.StudyResults
@import org.faultfunnel.text.Figures
@import org.faultfunnel.report.*
@import org.faultfunnel.report.words.*
@param StudyResults results
@param String sweeps
@param String scripts
!{var study = results.study();}
!{var headline = StudyHeadline.of(results);}
!{String title = Table.shortened(study.name(), 600);}
<!DOCTYPE html>
<html lang="en">
@template.head(title + ": study")
<body>
<header>
<h1>${title}</h1>
<p class="note">Study: ${study.cases().size() == 1 ? "one case" : study.cases().size() + " cases"} of ${Figures.runs(study.runs())}, from seed ${study.seed()}. Simulation evidence on a model, from an unqualified tool.</p>
</header>
<main>
<section id="verdicts">
<h2>Verdicts</h2>
<div class="banner ${headline.colour().style()}">
<strong>${headline.word()}</strong>
<p>${headline.sentence()}</p>
@for(String finding : StudyHeadline.findings(results))
<p>${finding}</p>
@endfor
@template.caveats(results.verdict())
</div>
@for(Table table : StudyPage.verdicts(results))
@template.table(table)
@endfor
<p class="note">Below each verdict are the probability that a run fails the requirement, and its one-sided bounds. With a severity they are per flight hour.
The confidence holds for each cell by itself, so the best of many cases may have been lucky: confirm it with another seed.</p>
@if(results.requirements().size() > StudyPage.MOST_REQUIREMENTS)
<p class="warning">This page shows the first ${StudyPage.MOST_REQUIREMENTS} requirements. The study's tables hold them all.</p>
@endif
</section>
@if(!sweeps.isEmpty())
<section id="sweeps">
<h2>Against the swept values</h2>
$unsafe{sweeps}
</section>
@endif
@if(study.cases().stream().anyMatch(each -> study.baselineOf(each).isPresent()))
<section id="differences">
<h2>Differences between designs</h2>
<p>Each case is held against <b>${Table.shortened(study.cases().get(0).design(), 600)}</b>${study.swept().isEmpty() ? "" : " at the same point of the sweep"}, by the requirements that both have under one name.
The difference is the case's probability of failing in a run, minus the baseline's.
@if(results.comparisons().stream().anyMatch(each -> each.pairs() != null))
Its two-sided 95&nbsp;% interval is for paired runs: those of one number meet the same faults and weather, as far as the jobs name them alike.
Each interval holds by itself, so among many comparisons of equal designs up to one in twenty shows a difference by chance.
@endif
</p>
@if(results.comparisons().isEmpty())
<p class="warning">No requirement has the same name in a case and in its baseline, so nothing is compared.</p>
@endif
@for(String requirement : StudyPage.shownRequirements(results))
!{Table table = StudyPage.differences(results, requirement);}
@if(!table.rows().isEmpty())
<h3>${Table.shortened(requirement, 600)}</h3>
@template.table(table)
@endif
@endfor
@if(results.comparisons().stream().anyMatch(each -> each.pairs() != null))
<p class="note">The last column names a run for each count that is not 0, in their order. Each has two commands, which replay it under the case and under the baseline.</p>
@template.commandNote(Replays.of(results.folder()))
@endif
</section>
@endif
<section id="cases">
<h2>The cases' own reports</h2>
<ul class="words">
@for(var each : results.cases())
<li><a href="${StudyPage.link(each)}">${Table.shortened(each.name(), 200)}</a>: ${Table.shortened(each.definition().job().name(), 200)}</li>
@endfor
</ul>
</section>
</main>
$unsafe{scripts}
</body>
</html>
