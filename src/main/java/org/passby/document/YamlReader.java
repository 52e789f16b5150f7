package org.passby.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.passby.model.BadInputException;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.ParserImpl;

/** Builds trees from YAML's events. Tags are never acted on, and the binder alone decides what a scalar means. */
final class YamlReader {
    private static final Set<String> NULLS = Set.of("~", "null", "Null", "NULL");
    private static final String MERGE_KEY = "<<";

    private final String text;
    private final YamlText source;
    private final ParserImpl parser;
    private final TreeGuard guard;
    private final Map<String, Anchored> anchors = new HashMap<>();

    /** The last text in quotes that ran over several lines, as one does that has lost its closing quote. */
    private @Nullable ScalarEvent runaway;

    /** A part that aliases may repeat, with its size in values. */
    private record Anchored(Node node, int values) {}

    private YamlReader(String file, String text) {
        this.text = text;
        this.source = new YamlText(text);
        this.parser = new ParserImpl(source, new LoaderOptions());
        this.guard = new TreeGuard(file);
    }

    static List<Node> read(String file, String text) {
        // The scanner takes a zero for the end of the text, and would drop the rest.
        if (text.indexOf('\0') >= 0) {
            throw new BadInputException(file, "expected text, found binary data");
        }
        return new YamlReader(file, text).documents();
    }

    private List<Node> documents() {
        List<Node> documents = new ArrayList<>();
        try {
            for (Event event = parser.getEvent(); !event.is(Event.ID.StreamEnd); event = parser.getEvent()) {
                if (event.is(Event.ID.DocumentStart)) {
                    anchors.clear();
                    Node root = value(parser.getEvent());
                    if (!(root instanceof Node.Scalar scalar && scalar.text().isEmpty())) {
                        documents.add(root);
                    }
                }
            }
        } catch (YAMLException | IllegalArgumentException e) {
            throw refusal(e);
        }
        return documents;
    }

    private BadInputException refusal(RuntimeException fault) {
        if (!(fault instanceof MarkedYAMLException marked) || marked.getProblemMark() == null) {
            return guard.refusal(source.getLine() + 1, "not valid YAML: " + fault.getMessage());
        }
        int line = marked.getProblemMark().getLine() + 1;
        if (runaway != null
                && runaway.getEndMark().getLine() + 1 == line
                && !endsAt(runaway.getEndMark().getIndex())) {
            return guard.refusal(
                    runaway.getStartMark().getLine() + 1, "a quote opens here and is not closed before line " + line);
        }
        int hardSpace = text.indexOf(":\u00A0");
        if (hardSpace >= 0 && hardSpace <= marked.getProblemMark().getIndex()) {
            int at = (int) text.substring(0, hardSpace + 1).lines().count();
            if (line - at <= 1) {
                return guard.refusal(
                        at, "not valid YAML: expected a plain space after the colon, found a no-break space");
            }
        }
        int opened =
                marked.getContextMark() == null ? line : marked.getContextMark().getLine() + 1;
        if (marked.getProblemMark().getIndex() >= text.length()) {
            return guard.refusal(
                    opened,
                    "what starts here is never finished: the file is cut short, or lacks a closing bracket, quote or colon");
        }
        if (text.charAt(marked.getProblemMark().getIndex()) == '\t') {
            return guard.refusal(line, "not valid YAML: expected spaces, found a tab");
        }
        String context = opened == line ? "" : " (" + marked.getContext() + " from line " + opened + ")";
        return guard.refusal(line, "not valid YAML: " + marked.getProblem() + context);
    }

    private Node value(Event event) {
        int line = event.getStartMark().getLine() + 1;
        if (event instanceof AliasEvent alias) {
            return repeated(alias.getAnchor(), line);
        }
        int before = guard.values();
        guard.count(1, line);
        Node node;
        if (event instanceof ScalarEvent scalar) {
            node = scalar(scalar, line);
        } else {
            guard.checkDepth(1, line);
            node = event.is(Event.ID.MappingStart) ? mapping(line) : sequence(line);
        }
        String anchor = ((NodeEvent) event).getAnchor();
        if (anchor != null) {
            anchors.put(anchor, new Anchored(node, guard.values() - before));
        }
        return node;
    }

    private Node scalar(ScalarEvent event, int line) {
        String value = event.getValue();
        if ((event.isDQuoted() || event.isSQuoted())
                && event.getEndMark().getLine() > event.getStartMark().getLine()) {
            runaway = event;
        }
        if (event.isPlain()
                && value.isEmpty()
                && guard.trail.depth() > 0
                && endsAt(event.getEndMark().getIndex())) {
            throw guard.refusal(line, "the file is cut short: it ends where a value should follow");
        }
        // An alias shares its text, so a long one counts for what it would cost if it were written out.
        guard.count(value.length() / 100, line);
        return new Node.Scalar(line, event.isPlain() && NULLS.contains(value) ? "" : value);
    }

    private boolean endsAt(int index) {
        int end = index;
        while (end < text.length() && text.charAt(end) == ' ') {
            end++;
        }
        return end == text.length();
    }

    private Node repeated(String anchor, int line) {
        Anchored anchored = anchors.get(anchor);
        if (anchored == null) {
            throw guard.refusal(line, "the alias *" + Phrases.excerpt(anchor) + " has no finished anchor above it");
        }
        guard.count(anchored.values(), line);
        guard.checkDepth(levels(anchored.node()), line);
        return anchored.node();
    }

    private static int levels(Node node) {
        int below = 0;
        if (node instanceof Node.Mapping mapping) {
            for (Node.Entry entry : mapping.entries()) {
                below = Math.max(below, levels(entry.value()));
            }
        } else if (node instanceof Node.Sequence sequence) {
            for (Node item : sequence.items()) {
                below = Math.max(below, levels(item));
            }
        } else {
            return 0;
        }
        return below + 1;
    }

    private Node sequence(int line) {
        List<Node> items = new ArrayList<>();
        for (Event event = parser.getEvent(); !event.is(Event.ID.SequenceEnd); event = parser.getEvent()) {
            guard.checkLength(items.size() + 1, line);
            guard.trail.enter(items.size() + 1);
            items.add(value(event));
            guard.trail.leave();
        }
        return new Node.Sequence(line, items);
    }

    private Node mapping(int line) {
        List<Node.Entry> entries = new ArrayList<>();
        List<Node> merged = new ArrayList<>(0);
        for (Event event = parser.getEvent(); !event.is(Event.ID.MappingEnd); event = parser.getEvent()) {
            int keyLine = event.getStartMark().getLine() + 1;
            if (!(event instanceof ScalarEvent key)) {
                throw guard.refusal(keyLine, "expected a word as a key");
            }
            guard.trail.enter(key.getValue());
            Node value = value(parser.getEvent());
            guard.trail.leave();
            if (key.isPlain() && key.getValue().equals(MERGE_KEY)) {
                merged.addAll(value instanceof Node.Sequence several ? several.items() : List.of(value));
            } else {
                entries.add(new Node.Entry(key.getValue(), keyLine, value));
            }
        }
        if (!merged.isEmpty()) {
            merge(merged, entries);
        }
        return new Node.Mapping(line, entries);
    }

    // A mapping's own keys win over merged ones, and an earlier source wins over a later one.
    private void merge(List<Node> sources, List<Node.Entry> entries) {
        Set<String> taken = new HashSet<>();
        for (Node.Entry entry : entries) {
            taken.add(entry.key());
        }
        for (Node source : sources) {
            if (!(source instanceof Node.Mapping mapping)) {
                throw guard.refusal(source.line(), "expected keys with values after " + MERGE_KEY);
            }
            int first = entries.size();
            for (Node.Entry entry : mapping.entries()) {
                if (!taken.contains(entry.key())) {
                    entries.add(entry);
                }
            }
            for (Node.Entry entry : entries.subList(first, entries.size())) {
                taken.add(entry.key());
            }
        }
    }
}
