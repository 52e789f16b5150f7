@import org.passby.report.Spelling
@param org.passby.whatif.fleet.VehicleRow row
!{var vehicle = row.vehicle();}
<tr>
<td>${vehicle.name()} @if(row.anchor().isEmpty())<span class="quiet">${vehicle.id()}</span>@else<a href="#${row.anchor()}">${vehicle.id()}</a>@endif@for(var remark : row.remarks())<br><small>${remark}</small>@endfor</td>
<td>${vehicle.category()}</td><td class="symbol">${vehicle.edition()}</td>
<td class="status ${Spelling.key(vehicle.verdict())}" title="${vehicle.why()}">${Spelling.plain(vehicle.verdict())}</td>
@for(var figure : row.figures())<td class="number">${figure}</td>@endfor
</tr>
