@import org.passby.report.Spelling
@import org.passby.whatif.Caveats
@import org.passby.report.BundledText
@import org.passby.whatif.rulebook.BookView
@param BookView view
!{var edition = view.book().edition();}
@template.report.layout(title = edition.title(), styles = BundledText.text("book.css"), content = @`
<article class="book">
    @for(var caveat : Caveats.of(edition, java.util.List.of()))
        <p class="banner">${caveat}</p>
    @endfor
    <header>
        <p class="kicker">The law as it stands</p>
        <h1>${edition.title()}</h1>
        <p>${view.subtitle()}</p>
        @for(var note : view.book().notes())
            <p>${note}</p>
        @endfor
    </header>
    @for(var section : view.sections())
        <section>
            <h2>${section.paragraph()} <small><code>${section.clause()}</code>, ${section.history()}</small></h2>
            @for(var entry : section.entries())
                <div class="rule">
                    <div>
                        ${entry.rule().says()}
                        @if(!BookView.numbers(entry).isEmpty())<div class="numbers">${BookView.numbers(entry)}</div>@endif
                        @for(var table : BookView.tables(entry))
                            @template.whatif.lawTable(table = table)
                        @endfor
                    </div>
                    <span class="quiet ${Spelling.key(entry.rule().evidence())}">${Spelling.plain(entry.rule().evidence())}</span>
                </div>
            @endfor
            @for(var ruling : section.rulings())
                <p class="quiet">Ruling: ${ruling}</p>
            @endfor
        </section>
    @endfor
    @if(!edition.notEncoded().isEmpty())
        <section>
            <h2>Not encoded</h2>
            @for(var gap : edition.notEncoded())
                <p><b>${gap.paragraph()}</b>: ${gap.reason()}</p>
            @endfor
        </section>
    @endif
    @template.whatif.footer()
</article>
`)
