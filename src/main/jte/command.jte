@import org.faultfunnel.report.words.Replays
@param Replays.Command command
!{Replays of = command.of();}
<pre class="command">faultfunnel replay <span data-folder="${of.isRelative() ? of.folder() : null}">${of.quotedFolder()}</span> ${command.arguments()}</pre>
