@import org.faultfunnel.campaign.study.StudyResults
@import org.faultfunnel.text.Figures
@import org.faultfunnel.report.*
@import org.faultfunnel.report.words.*
@param StudyResults results
@param String sweeps
@param String scripts
!{var study = results.study();}
!{var headline = StudyPage.headline(results);}
!{String title = Table.shortened(study.name(), 600);}
<!DOCTYPE html>
<html lang="en">
@template.head(title + ": study")
<body>
<header>
<p class="kind">Study</p>
<h1>${title}</h1>
<p class="note">${study.cases().size() == 1 ? "One case" : study.cases().size() + " cases"} of ${Figures.runs(study.runs())}, from seed ${study.seed()}. Simulation evidence on a model, from an unqualified tool.</p>
</header>
<main>
<section id="verdicts">
<h2>Verdicts</h2>
<div class="banner ${headline.colour().style()}">
<strong>${headline.word()}</strong>
<p>${headline.sentence()}</p>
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
@endif
</p>
@if(results.comparisons().isEmpty())
<p class="warning">No requirement has the same name in a case and in its baseline, so nothing is compared.</p>
@endif
@for(String requirement : StudyPage.shownRequirements(results))
!{Table table = StudyPage.differences(results, requirement);}
!{var replay = StudyPage.replay(results, requirement);}
@if(!table.rows().isEmpty())
<h3>${Table.shortened(requirement, 600)}</h3>
@template.table(table)
@endif
@if(replay.isPresent())
<div class="together">
<p class="note">To see the designs part, replay one run of both, such as:</p>
<pre class="command">${replay.get()}</pre>
</div>
@endif
@endfor
</section>
@endif
<section id="cases">
<h2>The cases' own reports</h2>
<ul class="words">
@for(var each : results.cases())
<li><a href="results/${each.definition().folder()}/report.html">${Table.shortened(each.name(), 200)}</a>: ${Table.shortened(each.definition().job().name(), 200)}</li>
@endfor
</ul>
</section>
</main>
$unsafe{scripts}
</body>
</html>
