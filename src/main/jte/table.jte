@import org.faultfunnel.text.Figures
@import org.faultfunnel.report.words.Table
@param Table table
@if(!table.rows().isEmpty())
<div class="table">
<table>
<thead><tr>@for(var cell : table.headings())<th scope="col" class="${cell.style()}">${cell.text()}</th>@endfor</tr></thead>
<tbody>
@for(var row : table.rows())
<tr>@for(var cell : row)<td class="${cell.style()}">${cell.text()}@if(!cell.note().isEmpty())<small>${cell.note()}</small>@endif</td>@endfor</tr>
@endfor
</tbody>
</table>
</div>
@endif
@if(table.omitted() > 0)
<p class="warning">${Figures.count(table.omitted())} more rows are left out here. The results folder holds them all.</p>
@endif
