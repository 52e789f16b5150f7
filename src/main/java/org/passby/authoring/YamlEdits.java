package org.passby.authoring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.passby.document.Documents;
import org.passby.document.Node;
import org.passby.model.BadInputException;

/** Changes single names and entries in a manifest or a file of scenarios, and leaves the rest as its author wrote it. */
final class YamlEdits {
    /** One value of YAML that stays on its line. */
    private static final String VALUE = "\"(?:[^\"\\\\]|\\\\.)*\"|'(?:[^']|'')*'|";

    private final String file;
    private final List<String> lines;
    private final List<Node> documents;

    /** @throws BadInputException if the text is no YAML */
    YamlEdits(String file, String text) {
        this.file = file;
        this.lines = new ArrayList<>(List.of(text.split("(?<=\n)", -1)));
        this.documents = Documents.readAll(file, text);
    }

    List<Node> documents() {
        return documents;
    }

    /** The entries under some keys, at any depth. */
    List<Node.Entry> entries(String... keys) {
        return documents.stream()
                .flatMap(YamlEdits::entriesIn)
                .filter(entry -> List.of(keys).contains(entry.key()))
                .toList();
    }

    /** Renames a key of an entry's mapping, or else its value or an item of its list; in {@code a from b}, either part. */
    void rename(Node.Entry entry, String old, String fresh) {
        Stream<Node.Scalar> places = entry.value() instanceof Node.Mapping keys
                ? keys.entries().stream().map(inner -> new Node.Scalar(inner.line(), inner.key()))
                : scalarsOf(entry.value());
        places.filter(place -> place.text().equals(old)
                        || (old.contains(" ")
                                ? place.text().endsWith(" " + old)
                                : place.text().startsWith(old + " ")))
                .forEach(place -> replace(entry, place.line(), word(old), fresh));
    }

    /** Gives an entry another text as its value. */
    void put(Node.Entry entry, String text) {
        String line = lines.get(entry.line() - 1);
        boolean flow = line.substring(0, line.indexOf(entry.key())).contains("{");
        String plain = flow ? "[^\\s,}][^,}\\r\\n]*" : "\\S.*?(?=\\s+#|\\s*$)";
        replace(entry, entry.line(), VALUE + plain, SavedScenario.quoted(text));
    }

    /** Takes an item out of an entry's list, or a key with all beneath it out of its mapping. */
    void remove(Node.Entry entry, String name) {
        if (entry.value() instanceof Node.Mapping keys) {
            Optional.ofNullable(keys.entry(name)).ifPresent(this::removeLines);
            return;
        }
        String item = "[\"']?" + word(name) + "[\"']?";
        scalarsOf(entry.value()).filter(each -> each.text().equals(name)).forEach(each -> {
            if (lines.get(each.line() - 1).stripLeading().startsWith("- ")) {
                lines.set(each.line() - 1, "");
            } else {
                replace(entry, each.line(), item + " *, *|(, *)?" + item + "(?! *,)", "");
            }
        });
    }

    /** Takes out a document, with its comments and one line of dashes. */
    void remove(Node document) {
        int start = document.line() - 1;
        int end = start + 1;
        while (start > 0 && !lines.get(start).startsWith("---")) {
            start--;
        }
        while (end < lines.size() && !lines.get(end).startsWith("---")) {
            end++;
        }
        Collections.fill(lines.subList(start, start == 0 ? Math.min(end + 1, lines.size()) : end), "");
    }

    /** @throws BadInputException if the edits have spoilt the text */
    String text() {
        String text = String.join("", lines);
        try {
            Documents.readAll(file, text);
        } catch (BadInputException spoilt) {
            throw unusual(file);
        }
        return text;
    }

    private static BadInputException unusual(String file) {
        return new BadInputException(file, "is written in a way that cannot be changed from here; edit its text");
    }

    private void removeLines(Node.Entry entry) {
        String first = lines.get(entry.line() - 1);
        if (!first.matches("(?s) +[\"']?" + word(entry.key()) + ".*")) {
            throw unusual(file);
        }
        String deeper = "(?s) {" + (first.length() - first.stripLeading().length() + 1) + "}.*";
        lines.set(entry.line() - 1, "");
        for (int at = entry.line(); at < lines.size() && lines.get(at).matches(deeper); at++) {
            lines.set(at, "");
        }
    }

    /** Replaces the first match on a line that lies behind an entry's key. */
    private void replace(Node.Entry entry, int number, String regex, String replacement) {
        String line = lines.get(number - 1);
        Matcher key = Pattern.compile(word(entry.key()) + "[\"']?\\s*:").matcher(line);
        Matcher found = Pattern.compile(regex).matcher(line);
        if (!found.find(number == entry.line() && key.find() ? key.end() : 0)) {
            throw unusual(file);
        }
        lines.set(number - 1, line.substring(0, found.start()) + replacement + line.substring(found.end()));
    }

    private static String word(String name) {
        return "(?<![\\w.-])" + Pattern.quote(name) + "(?![\\w.-])";
    }

    static Stream<Node.Scalar> scalarsOf(Node node) {
        return (node instanceof Node.Sequence list ? list.items().stream() : Stream.of(node))
                .filter(Node.Scalar.class::isInstance)
                .map(Node.Scalar.class::cast);
    }

    private static Stream<Node.Entry> entriesIn(Node node) {
        if (node instanceof Node.Mapping keys) {
            return keys.entries().stream().flatMap(entry -> Stream.concat(Stream.of(entry), entriesIn(entry.value())));
        }
        return node instanceof Node.Sequence list
                ? list.items().stream().flatMap(YamlEdits::entriesIn)
                : Stream.empty();
    }
}
