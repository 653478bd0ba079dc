@import org.faultfunnel.report.*
@import org.faultfunnel.theory.Assessment
@param Assessment assessment
!{var losses = assessment.fatalLosses();}
<h3>The theorem's assumptions</h3>
<p>As <code>faultfunnel check</code> finds them, for the nominal model with the job's certain faults. The relative degree is ${assessment.relativeDegree()}, and BL has rank ${assessment.inputRank()} at the start.
<b>${assessment.holds() ? "No assumption fails." : "An assumption fails, so the theorem promises nothing for this design."}</b></p>
@template.table(Assumptions.check(assessment))
<p class="note">Grid: checked at samples in time.</p>
@template.table(Assumptions.fatalLosses(losses))
@if(!losses.complete())
<p class="note">The search for such sets stopped after those of ${losses.searchedSize()} actuators; larger ones may exist.</p>
@endif
