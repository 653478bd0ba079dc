@import org.faultfunnel.analysis.audit.Audit
@import org.faultfunnel.campaign.results.Results
@import org.faultfunnel.text.Figures
@import org.faultfunnel.report.*
@param Results results
!{Audit audit = results.findings().audit();}
!{long unchecked = audit.entries().stream().filter(entry -> entry.status() == Audit.Status.UNCHECKED).count();}
!{int disagreeing = audit.disagreements().size();}
<section id="audit">
<h2>Numerical audit</h2>
<p>An independent reference simulator, with equations and a solver of its own, was given ${Figures.runs(audit.entries().size())}.
<b>Agreeing: ${audit.entries().size() - unchecked - disagreeing}. Disagreeing: ${disagreeing}. Unchecked: ${unchecked}.</b></p>
@template.table(FindingTables.audit(results, audit.entries()))
<p class="note">Share: the difference divided by the accuracy contract's tolerance; above 1 is beyond it. The contract allows either outcome in a borderline run.
It compares every column that the contract covers or a requirement reads. A run is unchecked if either simulator did not reach the end, or if it is so ill-conditioned that the reference disagrees with itself. Both read the same job, so the audit cannot find a mistake in the model.</p>
</section>
