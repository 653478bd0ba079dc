@import org.faultfunnel.text.Figures
@import org.faultfunnel.report.words.Table
@param Table table
@if(!table.rows().isEmpty())
!{var headings = table.headings();}
<div class="table${headings.size() > 3 ? " wide" : ""}">
<table>
<thead><tr>@for(var cell : headings)<th scope="col" class="${cell.style()}">${cell.text()}</th>@endfor</tr></thead>
<tbody>
@for(var row : table.rows())
<tr>@for(int i = 0; i < row.size(); i++)<td data-heading="${Table.shortened(headings.get(i).text(), 80)}" class="${row.get(i).style()}">@template.cell(row.get(i))</td>@endfor</tr>
@for(var cell : row)
@if(cell.extra() instanceof Table.Commands commands)
<tr class="commands"><td colspan="${row.size()}">@for(var command : commands.lines())@template.command(command)@endfor</td></tr>
@endif
@endfor
@endfor
</tbody>
</table>
</div>
@endif
@if(table.omitted() > 0)
<p class="warning">${Figures.count(table.omitted())} more rows are left out here. The results folder holds them all.</p>
@endif
