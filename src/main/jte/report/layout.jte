@import org.passby.report.html.HtmlTemplates
@param String title
@param gg.jte.Content content
@param String styles = ""
@param String script = ""
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="generator" content="passby">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'$unsafe{HtmlTemplates.permitting(script)}">
<title>${title}</title>
$unsafe{"<style>\n" + HtmlTemplates.styles() + styles + "</style>"}
</head>
<body>
<main>
${content}
</main>
$unsafe{script.isEmpty() ? "" : "<script>" + script + "</script>\n"}</body>
</html>
