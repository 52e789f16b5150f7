package org.passby.edition;

import java.lang.ref.SoftReference;
import java.lang.reflect.Executable;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.passby.drl.DrlFile;
import org.passby.drl.Kind;
import org.passby.drl.MadeFacts;
import org.passby.drl.SyntaxException;
import org.passby.drl.SyntaxNode;
import org.passby.edition.own.OwnTypes;
import org.passby.facts.Key;
import org.passby.facts.Keys;
import org.passby.model.BadInputException;
import org.passby.model.Evidence;
import org.passby.model.Fault;

/** Reads what a rule file says of its rules. Whether they are sound is the business of lint and of the compiler. */
public final class RuleFile {
    private static final int CODE_DIGITS = 16;
    private static final List<String> LEVELS = List.of("primary", "secondary", "unconfirmed");

    /** Lint, the book and explanations each read hundreds of the built-in files, which never change. */
    private static volatile SoftReference<@Nullable Map<String, DrlFile>> trees = new SoftReference<>(null);

    private RuleFile() {}

    /**
     * The wording that a file's text gives to a clause. One that cannot be parsed has no rules, and lint says why.
     *
     * @throws BadInputException if a rule names an evidence level or a stage that does not exist
     */
    public static Wording read(String clause, String edition, String file, String content) {
        return read(clause, edition, file, content, OwnTypes.NONE);
    }

    /** The same for a file that may name the records which manifests declare. */
    public static Wording read(String clause, String edition, String file, String content, OwnTypes types) {
        String text = content.replace("\r\n", "\n").replace('\r', '\n');
        List<RuleHeader> rules = new ArrayList<>();
        String compiled;
        try {
            DrlFile drl = DrlFile.read(text, types.seenBy(edition));
            drl.rules().forEach(rule -> rules.add(header(file, drl, rule)));
            compiled = drl.translated();
        } catch (SyntaxException e) {
            compiled = text;
        }
        String code = Digests.of(clause + "\n" + compiled.strip().replaceAll("\\s*\n\\s*", "\n"));
        return new Wording(clause, edition, file, text, code.substring(0, CODE_DIGITS), List.copyOf(rules), List.of());
    }

    /**
     * The tree of a wording.
     *
     * @throws SyntaxException if it cannot be parsed
     */
    public static DrlFile treeOf(Wording wording, OwnTypes types) {
        OwnTypes seen = types.seenBy(wording.edition());
        if (!seen.equals(OwnTypes.NONE)) {
            return DrlFile.read(wording.text(), seen);
        }
        Map<String, DrlFile> known = trees.get();
        if (known == null) {
            known = new ConcurrentHashMap<>();
            trees = new SoftReference<>(known);
        }
        return known.computeIfAbsent(wording.file() + "\n" + wording.text(), key -> DrlFile.read(wording.text(), seen));
    }

    /** What a rule's notes of one name say, each on one line; if it has none, what its file's say. */
    public static List<String> notes(SyntaxNode rule, String name) {
        boolean own = rule.parts().stream().anyMatch(part -> part.is(Kind.NOTE, name));
        return (own ? rule : rule.parent())
                .parts().stream()
                        .filter(part -> part.is(Kind.NOTE, name))
                        .map(note -> note.part(0).text().replaceAll("\\s+", " ").strip())
                        .toList();
    }

    private static RuleHeader header(String file, DrlFile drl, SyntaxNode rule) {
        int line = drl.lineOf(rule);
        String stage = "";
        for (SyntaxNode attribute : rule.parts()) {
            if (attribute.is(Kind.ATTRIBUTE, "ruleflow-group")
                    && !attribute.parts().isEmpty()) {
                stage = attribute.part(0).text();
            }
        }
        if (!stage.isEmpty() && !Stages.ORDER.contains(stage)) {
            throw fault(file, line, "ruleflow-group", stage, Stages.ORDER);
        }
        String level = note(rule, "evidence");
        if (!level.isEmpty() && !LEVELS.contains(level)) {
            boolean own = rule.parts().stream().anyMatch(part -> part.is(Kind.NOTE, "evidence"));
            throw fault(file, own ? line : 1, "@evidence", level, LEVELS);
        }
        SyntaxNode conditions = rule.part(rule.parts().size() - 2);
        return new RuleHeader(
                rule.text(),
                stage,
                note(rule, "clause"),
                level.isEmpty() ? Evidence.UNCONFIRMED : Evidence.valueOf(level.toUpperCase(Locale.ROOT)),
                note(rule, "says"),
                note(rule, "ruling"),
                notes(rule, "unstated"),
                line,
                DrlFile.lineAt(drl.text(), rule.end()),
                keysIn(rule),
                conditions.all(Kind.PATTERN).stream()
                        .map(pattern -> pattern.text().substring(pattern.text().lastIndexOf('.') + 1))
                        .distinct()
                        .toList(),
                Needs.of(conditions),
                Needs.mentions(conditions, rule.last()),
                MadeFacts.onlyAdvises(rule),
                Digests.of(stage + drl.codeOf(rule)).substring(0, CODE_DIGITS));
    }

    private static List<String> keysIn(SyntaxNode rule) {
        Set<String> keys = new LinkedHashSet<>();
        for (SyntaxNode node : rule.all()) {
            Executable accessor = node.callee();
            if (accessor != null && accessor.getDeclaringClass().isRecord()) {
                for (RecordComponent component : accessor.getDeclaringClass().getRecordComponents()) {
                    if (component.getName().equals(accessor.getName()) && component.isAnnotationPresent(Key.class)) {
                        keys.add(Keys.nameOf(component));
                    }
                }
            }
        }
        return List.copyOf(keys);
    }

    private static String note(SyntaxNode rule, String name) {
        return String.join(" ", notes(rule, name));
    }

    private static BadInputException fault(String file, int line, String key, String found, List<String> known) {
        String message = "expected one of " + String.join(", ", known) + ", found \"" + found + "\"";
        return new BadInputException(List.of(new Fault(file, line, key, message)));
    }
}
