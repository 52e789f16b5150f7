@import org.passby.report.*
@param org.passby.model.Form form
@param org.passby.model.Report report
<article class="form" data-form="${form.id()}">
    @if(!Words.caveat(report.edition()).isEmpty())
        <p class="banner">${Words.caveat(report.edition())}</p>
    @endif
    <header>
        <p class="kicker">${report.id()} · ${Words.plain(report.verdict())} under ${report.edition().id()}</p>
        <h1>${form.title()}</h1>
        <p>${form.source()}</p>
    </header>
    @for(var statement : form.statements())
        <p class="statement">${statement}</p>
    @endfor
    <table>
        <tbody>
            @for(var item : form.items())
                <tr class="${Words.key(item.kind())}">
                    <td class="item">${item.number()}</td>
                    <td class="label">${item.label()}</td>
                    <td class="answer" data-key="${item.key()}">${item.value()}</td>
                </tr>
            @endfor
        </tbody>
    </table>
</article>
