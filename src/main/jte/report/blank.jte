@param String title
@template.report.layout(title = title, content = @``)
