package org.passby.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.passby.model.Chart;
import org.passby.page.Block.Facts;
import org.passby.page.Block.Figures;
import org.passby.page.Block.Group;
import org.passby.page.Block.Headline;
import org.passby.page.Block.Items;
import org.passby.page.Block.Paragraph;
import org.passby.page.Block.Section;
import org.passby.page.Block.Sheet;
import org.passby.page.Block.Title;

/** Writes blocks as HTML. All text passes through {@link #escaped}; only a chart's SVG is taken as markup. */
public final class HtmlWriter {
    private static final String STYLES = bundled("paper.css");
    private static final String SORTING = bundled("sorting.js");
    private static final String PASSAGES = bundled("passages/passages.css");
    private static final String SEARCHING = bundled("passages/search.js");
    private static final Pattern SUBSCRIPT = Pattern.compile("(\\p{L}{1,2})_(.+)");
    private static final Pattern SIZE = Pattern.compile("viewBox=\"0 0 (\\d+) (\\d+)\"");
    private static final String DOCUMENT = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="generator" content="passby">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'%s">
            <title>%s</title>
            <style>
            %s</style>
            </head>
            <body>
            <main>
            %s</main>
            %s</body>
            </html>
            """;

    private final boolean screen;
    private boolean editable;
    private final Set<String> styles = new LinkedHashSet<>(List.of(STYLES));
    private final Set<String> scripts = new LinkedHashSet<>();

    private HtmlWriter(boolean screen) {
        this.screen = screen;
    }

    /** A block alone, for a page that is too long to keep in memory. */
    public static String part(Block block) {
        return new HtmlWriter(false).block(block);
    }

    /** One row of a table, for such a page. */
    public static <T> String part(Grid<T> table, T item) {
        return new HtmlWriter(false).row(table, item);
    }

    static String screen(Block body) {
        return new HtmlWriter(true).block(body);
    }

    static String document(String title, Block body) {
        return document(title, body, new HtmlWriter(false));
    }

    /** A word processor reads no SVG within a page, and only plain styles. */
    static String editable(String title, Block body) {
        HtmlWriter writer = new HtmlWriter(false);
        writer.editable = true;
        writer.styles.add(bundled("editable.css"));
        return document(title, body, writer)
                .replace(
                        "<table",
                        "<table width=\"100%\" border=\"1\" cellpadding=\"3\" cellspacing=\"0\" frame=\"hsides\" rules=\"rows\"");
    }

    private static String document(String title, Block body, HtmlWriter writer) {
        String main = writer.block(body);
        String digests = all(writer.scripts, script -> " 'sha256-" + digest(script) + "'");
        return DOCUMENT.formatted(
                (writer.editable ? "; img-src data:" : "") + (digests.isEmpty() ? "" : "; script-src" + digests),
                escaped(title),
                String.join("", writer.styles),
                main,
                all(writer.scripts, script -> box("script", "", script)));
    }

    private String block(Block block) {
        if (block.isEmpty()) {
            return "";
        } else if (block instanceof Group group) {
            return all(group.blocks(), this::block);
        } else if (block instanceof Sheet sheet) {
            return sheet(sheet);
        } else if (block instanceof Section section) {
            return section(section);
        } else if (block instanceof Block.Passage passage) {
            return passage(passage);
        } else if (block instanceof Block.Search search) {
            scripts.add(SEARCHING);
            String field =
                    "<input type=\"search\" data-search=\"main\" placeholder=\"%1$s\" aria-label=\"%1$s\"><output></output>";
            return box("div", "search", field.formatted(escaped(search.prompt())));
        } else if (block instanceof Title title) {
            return box(
                    "header",
                    "",
                    text("p", "kicker", title.kicker()) + text("h1", "", title.name()) + text("p", "", title.about()));
        } else if (block instanceof Headline headline) {
            return headline(headline);
        } else if (block instanceof Paragraph paragraph) {
            return text(
                    paragraph.kind() == Paragraph.Kind.FOOTER ? "footer" : "p",
                    name(paragraph.kind()),
                    paragraph.words());
        } else if (block instanceof Items list) {
            return box("ul", "", all(list.items(), item -> text("li", "", item)));
        } else if (block instanceof Facts facts) {
            return box("dl", facts.terse() ? "entries" : "summary", all(facts.facts(), this::fact));
        } else if (block instanceof Figures figures) {
            return box("div", "charts", all(figures.charts(), this::chart));
        }
        return table((Grid<?>) block);
    }

    private String sheet(Sheet sheet) {
        String body = block(sheet.body());
        if (screen) {
            return body;
        }
        String running = all(sheet.running(), words -> text("span", "", words));
        return box(
                "article",
                running.isEmpty() ? "" : "sheet",
                (running.isEmpty() ? "" : box("div", "running", box("p", "", running)))
                        + box("div", "body", body + text("footer", "", sheet.footer())));
    }

    private String section(Section section) {
        String body = block(section.body());
        return switch (section.kind()) {
            case LONG, WHOLE -> box("section", name(section.kind()), text("h2", "", section.heading()) + body);
            case FOLDED, UNFOLDED ->
                "<details class=\"fold\"" + (section.kind() == Section.Kind.UNFOLDED ? " open>" : ">")
                        + text("summary", "", section.heading()) + body + "</details>\n";
        };
    }

    private String passage(Block.Passage passage) {
        styles.add(PASSAGES);
        String body = block(passage.body());
        return "<section id=\"" + escaped(passage.id()) + "\" class=\"passage " + name(passage.tone()) + "\">"
                + text("h3", "", passage.heading())
                + (passage.quoted().isEmpty()
                        ? body
                        : box("div", "sides", box("div", "", block(passage.quoted())) + box("div", "", body)))
                + "</section>\n";
    }

    private String headline(Headline headline) {
        String figures = all(
                headline.figures(),
                figure -> box(
                        "div",
                        "figure",
                        text("small", "", figure.name()) + text("b", "", figure.value()) + escaped(figure.unit())));
        return box(
                "div",
                "verdict " + name(headline.tone()),
                box(
                                "div",
                                "",
                                text(screen ? "h1" : "strong", "", headline.verdict())
                                        + text("small", "", headline.subject()))
                        + (figures.isEmpty() ? "" : box("div", "figures", figures))
                        + all(headline.remarks(), remark -> text("p", "", remark)));
    }

    private String fact(Facts.Fact fact) {
        return box("div", "", text("dt", "", fact.label()) + all(fact.lines(), line -> text("dd", "", line)));
    }

    private String chart(Chart chart) {
        String drawn = editable ? picture(chart) : chart.svg();
        return box("figure", chart.wide() ? "wide" : "narrow", text("figcaption", "", chart.title()) + drawn);
    }

    /** At nine tenths of its size, a chart fits between a word processor's usual margins. */
    private static String picture(Chart chart) {
        MatchResult size = SIZE.matcher(chart.svg()).results().findFirst().orElseThrow();
        return "<p><img width=\"%s\" height=\"%s\" alt=\"%s\" src=\"data:image/svg+xml;base64,%s\"></p>"
                .formatted(
                        Integer.parseInt(size.group(1)) * 9 / 10,
                        Integer.parseInt(size.group(2)) * 9 / 10,
                        escaped(chart.title()),
                        Base64.getEncoder().encodeToString(chart.svg().getBytes(UTF_8)));
    }

    private <T> String table(Grid<T> table) {
        if (table.sortable) {
            scripts.add(SORTING);
        }
        String headings = all(table.columns, column -> {
            String heading = words(column.heading());
            return element("th", name(column.kind()), table.sortable ? element("button", "", heading) : heading);
        });
        return box(
                "table",
                table.name + (table.sortable ? " sortable" : ""),
                text("caption", "", table.caption)
                        + (table.hasHeadings() ? box("thead", "", element("tr", "", headings)) : "")
                        + box("tbody", "", all(table.items, item -> row(table, item))));
    }

    private <T> String row(Grid<T> table, T item) {
        int picked = table.picked.applyAsInt(item);
        return box(
                "tr",
                table.rowName.apply(item),
                all(
                        table.columns,
                        column -> element(
                                "td",
                                name(column.kind()) + (table.columns.indexOf(column) == picked ? " picked" : ""),
                                words(column.cell().apply(item)))));
    }

    /** An element round some words; nothing if there are none. */
    private String text(String tag, String classes, CharSequence words) {
        return words.isEmpty() ? "" : box(tag, classes, words(words));
    }

    private String words(CharSequence words) {
        return all(Words.of(words).spans(), span -> linked(span, marked(span)));
    }

    private String linked(Words.Span span, String html) {
        Link link = span.link();
        if (link == null) {
            return html;
        }
        String target = escaped(link.target());
        return switch (link.kind()) {
            case PLACE -> "<a href=\"#" + target + "\">" + html + "</a>";
            case KEY -> "<span title=\"" + target + "\">" + html + "</span>";
            default ->
                screen
                        ? "<button class=\"link\" data-link=\"" + name(link.kind()) + "\" data-target=\"" + target
                                + "\" data-scope=\"" + escaped(link.scope()) + "\">" + html + "</button>"
                        : html;
        };
    }

    private String marked(Words.Span span) {
        String html = escaped(span.text()).replace("\n", "<br>");
        return switch (span.mark()) {
            case PLAIN -> html;
            case STRONG -> element("b", "", html);
            case CODE -> element("code", "", html);
            case ASIDE -> (editable ? "<br>" : "") + element("small", "", html);
            case REMOVED -> element("del", "", html);
            case ADDED -> element("ins", "", html);
            case AGREES, DIFFERS -> element("mark", name(span.mark()), html);
            case INDEX -> element("sub", "", html);
            case EXPONENT -> element("sup", "", html);
            case QUIET, HINT, GOOD, BAD, OPEN -> element("span", name(span.mark()), html);
            case SYMBOL -> {
                Matcher parts = SUBSCRIPT.matcher(html);
                yield (parts.matches() ? parts.group(1) + element("sub", "", parts.group(2)) : html).replace('_', ' ');
            }
        };
    }

    private static String box(String tag, String classes, String html) {
        return element(tag, classes, html) + "\n";
    }

    private static String element(String tag, String classes, String html) {
        return "<" + tag + (classes.isEmpty() ? "" : " class=\"" + escaped(classes) + "\"") + ">" + html + "</" + tag
                + ">";
    }

    private static <T> String all(Collection<T> items, Function<T, String> html) {
        return items.stream().map(html).collect(Collectors.joining());
    }

    private static String name(Enum<?> kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    private static String escaped(String text) {
        return StringEscapeUtils.escapeXml10(SafeText.lines(text)).replace("&apos;", "&#39;");
    }

    private static String digest(String script) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String bundled(String name) {
        try (InputStream in = Objects.requireNonNull(HtmlWriter.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
