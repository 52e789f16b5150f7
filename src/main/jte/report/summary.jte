@import org.passby.report.Headline
@import org.passby.report.Spelling
@import org.passby.report.SummarySection
@param org.passby.report.html.ReportPage page
!{var report = page.report();}
!{var headline = new Headline(report);}
!{var dossier = report.dossier();}
@if(!Spelling.caveat(report).isEmpty())
    <p class="banner">${Spelling.caveat(report)}</p>
@endif
<header>
    <p class="kicker">Noise test report</p>
    <h1>${report.id()}</h1>
    <p>
        ${report.edition().title()} (<code>${report.edition().id()}</code>)
        @if(dossier.approvalDate() != null)
            · ${report.replaced().stream().anyMatch(each -> each.key().equals("approval_date")) ? "as if approved" : "approval"} ${dossier.approvalDate().toString()}
        @endif
        @if(dossier.firstApprovalDate() != null)
            · first approved ${dossier.firstApprovalDate().toString()}
        @endif
        @if(dossier.testDate() != null)
            · tested ${dossier.testDate().toString()}
        @endif
    </p>
</header>
<div class="verdict ${Spelling.key(report.verdict())}">
    <strong>${headline.verdict()}</strong>
    @for(var figure : headline.figures())
        <div><small>${page.prose(figure.name())}</small><b>${figure.value()}</b> ${figure.unit()}</div>
    @endfor
    @if(headline.figures().isEmpty())
        <p>${page.prose(headline.reason())}</p>
    @endif
    @if(!headline.provisos().isEmpty())
        <p class="untested">${headline.provisos()}</p>
    @endif
</div>
<dl class="summary">
    @for(var remarks : SummarySection.ofPage(report))
        <dt>${remarks.title()}</dt>
        @for(var line : remarks.lines())
            <dd>${page.prose(line)}</dd>
        @endfor
    @endfor
</dl>
