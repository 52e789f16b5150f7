@import org.passby.report.*
@param java.util.List<Calculation> lines
@if(!lines.isEmpty())
    <section>
        <h2>Calculation</h2>
        <table class="calculation">
            <thead><tr><th>symbol</th><th class="number">value</th><th>meaning and rule</th><th>paragraph</th></tr></thead>
            <tbody>
                @for(var line : lines)
                    <tr>
                        <td class="symbol">${Html.symbol(line.symbol())}</td>
                        <td class="number">
                            @for(var value : line.values())
                                <div><span class="quiet">${value.of()}</span> ${value.figure()}</div>
                            @endfor
                        </td>
                        <td>${Words.capitalised(line.meaning())}<div class="quiet">${line.rule().says()}</div></td>
                        <td class="cite">@template.report.citation(rule = line.rule())</td>
                    </tr>
                @endfor
            </tbody>
        </table>
    </section>
@endif
