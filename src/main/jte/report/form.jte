@import org.passby.report.Spelling
@param org.passby.model.Form form
@param org.passby.report.html.ReportPage page
!{var report = page.report();}
@template.report.sheet(page = page, form = form.id(), content = @`
    @for(var replacement : report.replaced())
        <p class="banner">${replacement.describe()}</p>
    @endfor
    @if(!Spelling.caveat(report).isEmpty())
        <p class="banner">${Spelling.caveat(report)}</p>
    @endif
    <header>
        <h1>${form.title()}</h1>
        <p>${form.source()}</p>
    </header>
    @for(var statement : form.statements())
        <p class="statement">${statement}</p>
    @endfor
    <table>
        <tbody>
            @for(var item : form.items())
                <tr class="${Spelling.key(item.kind())}">
                    <td class="item">${item.number()}</td>
                    <td class="label">${page.prose(item.label())}</td>
                    <td class="answer" data-key="${item.key()}">${item.value()}</td>
                </tr>
            @endfor
        </tbody>
    </table>
`)
