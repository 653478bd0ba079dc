@import org.faultfunnel.report.words.Replays
@param Replays replays
<p class="note"><b>Replaying.</b> <span class="on-screen">Click a ▸ in a table for the command that replays its row.</span>
Any run's command is <code>faultfunnel replay FOLDER --run NUMBER</code>.
If <code>faultfunnel</code> is not on your PATH, write the launcher's path in its place.
@if(replays.isRelative())
The commands take this page to lie in its results folder.<span class="unlocated"> Run them in that folder.</span>
@else
The commands name the folder where it was written. If it has moved, give its new address.
@endif
</p>
