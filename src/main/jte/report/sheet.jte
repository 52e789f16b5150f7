@import org.passby.report.Spelling
@param org.passby.report.html.ReportPage page
@param String form = null
@param gg.jte.Content content
!{var report = page.report();}
<article class="${form == null ? "sheet" : "sheet form"}" data-form="${form}">
    <div class="running"><p>
        <span>${page.vehicle()}</span>
        <span>${Spelling.plain(report.verdict())} under ${report.edition().id()}${Spelling.caveat(report).isEmpty() ? "" : "; not law"}${report.restsOnDeclaredLevel() ? "; declared, not tested" : ""}${report.isCheckOfProduction() ? "; check of production" : ""}${report.replaced().isEmpty() ? "" : "; date or phase replaced"}</span>
    </p></div>
    <div class="body">${content}</div>
</article>
