@import org.faultfunnel.report.words.Table
@param Table.Cell cell
@if(cell.extra() instanceof Table.Link link)<a href="${link.address()}">${cell.text()}</a><%--
--%>@elseif(cell.extra() instanceof Table.Commands)<details><summary title="Show the replay command">${cell.text()}</summary></details><%--
--%>@elseif(cell.extra() instanceof Table.Bar bar)${cell.text()}<span class="bar"><i style="--share: ${bar.upper()}"></i><i style="--share: ${bar.estimate()}"></i></span><%--
--%>@else${cell.text()}@endif<%--
--%>@if(!cell.note().isEmpty())<small>${cell.note()}</small>@endif