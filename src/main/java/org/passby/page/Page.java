package org.passby.page;

/** A result, composed once for every format. Whatever it holds stays text: it cannot steer a terminal or a browser. */
public record Page(String title, Block body) {

    /** The page for a terminal. */
    public String text() {
        return TextWriter.of(body);
    }

    /** The page as one self-contained file for A4. */
    public String html() {
        return HtmlWriter.document(title, body);
    }

    /** Such a file that a word processor opens whole too. Its charts are pictures. */
    public String editableHtml() {
        return HtmlWriter.editable(title, body);
    }

    /** The page's elements with their links, for the workbench to style and to follow. */
    public String screen() {
        return HtmlWriter.screen(body);
    }
}
