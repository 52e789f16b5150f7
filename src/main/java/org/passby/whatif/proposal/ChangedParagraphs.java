package org.passby.whatif.proposal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.passby.document.NaturalOrder;
import org.passby.model.Audit;
import org.passby.model.Provision;
import org.passby.page.Block;
import org.passby.page.Block.Items;
import org.passby.page.Block.Paragraph;
import org.passby.page.Block.Section;
import org.passby.page.Style;
import org.passby.page.Words;
import org.passby.whatif.rulebook.WordDiff;

/** The part of a proposal that gives each changed paragraph, in order. */
final class ChangedParagraphs {
    private static final String UNFINISHED = "Wording for a person to finish: ";

    private final DraftChanges changes;
    private final @Nullable MarkedText text;
    private final Map<String, List<Block>> remarks = new TreeMap<>(NaturalOrder::compare);

    private ChangedParagraphs(DraftChanges changes, @Nullable MarkedText text) {
        this.changes = changes;
        this.text = text;
    }

    /** With the law's rules held against a text, the paragraphs are in that text's words. */
    static Block of(DraftChanges changes, @Nullable Audit audit) {
        ChangedParagraphs paragraphs = new ChangedParagraphs(changes, audit == null ? null : new MarkedText(audit));
        changes.rules.forEach(paragraphs::add);
        if (paragraphs.text != null) {
            paragraphs.text.paragraphs().forEach(marked -> paragraphs.remarks.putIfAbsent(marked, List.of()));
        }
        return changes.rules.isEmpty()
                ? Paragraph.Kind.PLAIN.of("The draft changes no rule.")
                : Block.each(paragraphs.remarks.keySet(), paragraphs::paragraph);
    }

    private void add(RuleChange rule) {
        List<Words> values = new ArrayList<>();
        Provision before = rule.before();
        for (ValueChange value : rule.values()) {
            boolean sought = text != null && before != null && (value.before() != null || value.line() > 0);
            if (!sought) {
                values.add(value.marked());
            } else if (!Objects.requireNonNull(text).mark(Objects.requireNonNull(before), value, rule.values())) {
                String plea = value.before() instanceof String
                        ? " Mark this row by hand."
                        : " This number was not found in its paragraph; mark it by hand.";
                values.add(Words.of(value.marked(), Style.BAD.on(plea)));
            }
        }
        Block sentence = Paragraph.Kind.PLAIN.of(sentence(rule, !values.isEmpty()));
        Block remark = Block.of(
                sentence,
                new Items(values),
                Paragraph.Kind.BANNER.of(
                        (rule.hasStaleSentence() && !sentence.isEmpty())
                                ? "The rule \"" + rule.latest().rule()
                                        + "\" has changed, but its sentence has not. Check the sentence."
                                : ""));
        if (!remark.isEmpty()) {
            remarks.computeIfAbsent(rule.paragraph(), paragraph -> new ArrayList<>())
                    .add(remark);
        }
    }

    private static Words sentence(RuleChange rule, boolean asContext) {
        String before = rule.before() == null ? "" : rule.before().says();
        String after = rule.after() == null ? "" : rule.after().says();
        return rule.logic() || !before.equals(after)
                ? Words.of(Style.QUIET.on(UNFINISHED), Words.changed(WordDiff.of(before, after)))
                : Words.of(asContext ? after : "");
    }

    private Block paragraph(String citation) {
        boolean isNew = changes.rules.stream().anyMatch(rule -> rule.paragraph().equals(citation))
                && changes.rules.stream().allMatch(rule -> !rule.paragraph().equals(citation) || rule.before() == null);
        Block wording = text == null ? Block.of() : text.wording(citation);
        List<String> others = text == null ? List.of() : text.alsoResting(citation, changes.rules);
        return Section.Kind.LONG.of(
                (citation.startsWith("Annex") ? "" : "Paragraph ")
                        + citation
                        + (isNew && wording.isEmpty() ? ", add:" : ", amend to read:"),
                wording,
                new Block.Group(Objects.requireNonNull(remarks.get(citation))),
                Paragraph.Kind.BANNER.of(
                        others.isEmpty()
                                ? ""
                                : "A number that is struck out here also stands in rules that the draft leaves alone: "
                                        + String.join("; ", others) + "."));
    }
}
