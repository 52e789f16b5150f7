@import org.passby.page.HtmlWriter
@param String title
@param gg.jte.Content content
@param String styles = ""
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="generator" content="passby">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
$unsafe{"<style>\n" + HtmlWriter.STYLES + styles + "</style>"}
</head>
<body>
<main>
${content}
</main>
</body>
</html>
