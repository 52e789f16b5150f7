package org.passby.report.html;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import org.passby.page.SafeText;

/** Renders the templates in {@code src/main/jte}, which escape whatever they are given. */
public final class HtmlTemplates {
    private static final TemplateEngine ENGINE =
            TemplateEngine.createPrecompiled(null, ContentType.Html, HtmlTemplates.class.getClassLoader());

    private HtmlTemplates() {}

    /** A template with one parameter, such as {@code whatif/book.jte}. */
    public static String render(String template, Object model) {
        StringOutput output = new StringOutput();
        ENGINE.render(template, model, output);
        return SafeText.lines(output.toString().strip()) + "\n";
    }
}
