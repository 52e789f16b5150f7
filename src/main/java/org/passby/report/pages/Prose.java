package org.passby.report.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.passby.model.Report;
import org.passby.page.Link;
import org.passby.page.Style;
import org.passby.page.Words;
import org.passby.report.KeyLabels;

/** Readies a rule's sentence for a page: symbols get their subscripts, and keys and options give way to words. */
record Prose(Report report) {
    private static final Pattern KEY_OR_SYMBOL =
            Pattern.compile("(?<![\\p{L}\\d_])\\p{L}[\\p{L}\\d]*+(?:[._][A-Za-z0-9]++){1,12}|(?<=; add )[a-z]+");
    private static final Pattern SYMBOL = Pattern.compile("\\p{L}{1,2}_\\w+|[a-z_]+");

    Words of(String sentence) {
        return marked(sentence.replace("use --edition ", "choose the edition "), this::inWords);
    }

    private Words inWords(String word) {
        if (report.edition().glossary().containsKey(word)) {
            return Style.SYMBOL.on(word);
        }
        return KeyLabels.labelAt(report.dossier(), word)
                .map(label ->
                        Words.of("“", marked(label, Style.SYMBOL::on), "”").to(Link.Kind.KEY, word, ""))
                .orElseGet(() -> (SYMBOL.matcher(word).matches() ? Style.SYMBOL : Style.PLAIN).on(word));
    }

    private static Words marked(String sentence, Function<String, Words> marking) {
        List<CharSequence> parts = new ArrayList<>();
        Matcher word = KEY_OR_SYMBOL.matcher(sentence);
        int from = 0;
        while (word.find()) {
            parts.add(sentence.substring(from, word.start()));
            parts.add(marking.apply(word.group()));
            from = word.end();
        }
        return Words.of(Words.joined("", parts), sentence.substring(from));
    }
}
