package org.passby.authoring.silence;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.passby.drl.DrlFile;
import org.passby.drl.FactPattern;
import org.passby.drl.Kind;
import org.passby.drl.SyntaxNode;
import org.passby.edition.RuleFile;
import org.passby.edition.Wording;
import org.passby.edition.own.OwnTypes;
import org.passby.engine.KeyWatch;
import org.passby.facts.Extra;
import org.passby.facts.TestSection;
import org.passby.facts.Vehicle;

/**
 * Writes, for each key that a draft's rule tests, a rule that fires where that rule hangs on the key and the dossier
 * does not state it. The engine runs these after the check, on its facts.
 */
public final class KeyQuestions {
    private final DrlFile file;
    private final DossierKeys keys;
    private final Set<String> questions = new LinkedHashSet<>();

    private KeyQuestions(DrlFile file, OwnTypes types) {
        this.file = file;
        this.keys = new DossierKeys(file, types);
    }

    /** The watch on those rules of a wording that none of its originals has. */
    public static KeyWatch of(Wording wording, List<Wording> originals, OwnTypes types) {
        Set<String> known = new HashSet<>();
        for (Wording original : originals) {
            DrlFile tree = RuleFile.treeOf(original, types);
            tree.rules().forEach(rule -> known.add(tree.codeOf(rule)));
        }
        KeyQuestions writer = new KeyQuestions(RuleFile.treeOf(wording, types), types);
        List<String> watched = new ArrayList<>();
        for (SyntaxNode rule : writer.file.rules()) {
            if (!known.contains(writer.file.codeOf(rule))) {
                watched.add(rule.text());
                writer.ask(rule, watched.size() - 1);
            }
        }
        String name = wording.clause() + " (open keys)";
        return new KeyWatch(watched, RuleFile.read(name, wording.edition(), name, writer.text(wording), types));
    }

    private String text(Wording wording) {
        StringJoiner text = new StringJoiner("\n");
        for (SyntaxNode item : file.tree().parts()) {
            if (item.is(Kind.DECLARE)) {
                // The facts are of the classes that were compiled with the wording.
                text.add("import " + wording.packageName() + "." + item.text());
            } else if (!item.is(Kind.RULE) && !item.is(Kind.SHARED)) {
                text.add(file.text().substring(item.start(), item.end()));
            }
        }
        int number = 0;
        for (String question : questions) {
            text.add("rule \"" + number++ + "\" " + question);
        }
        return text.toString();
    }

    private void ask(SyntaxNode rule, int place) {
        SyntaxNode conditions = rule.part(rule.parts().size() - 2);
        for (SyntaxNode condition : conditions.parts()) {
            for (FactPattern pattern : FactPattern.allIn(condition)) {
                for (SyntaxNode test : pattern.tests()) {
                    keys.openIn(test).forEach(value -> askOf(place, condition, pattern, test, value));
                }
                for (SyntaxNode name : pattern.type() == Extra.class ? pattern.texts("name") : List.<SyntaxNode>of()) {
                    String absent = "not Extra(name == " + file.textOf(name) + ")";
                    if (!providesFor(name.text())) {
                        add(
                                place,
                                "extra." + name.text(),
                                conditions,
                                condition,
                                open -> without(open, condition, absent));
                    }
                }
            }
        }
        for (SyntaxNode test : rule.last().all()) {
            boolean equality = test.is(Kind.COMPARISON, "==", "!=") || test.is(Kind.IN);
            for (SyntaxNode value : equality && !test.last().isNull() ? keys.openIn(test) : List.<SyntaxNode>of()) {
                if (value.all(Kind.NAME).stream().allMatch(name -> FactPattern.binding(name) != null)) {
                    String unstated = "Object(" + file.textOf(value) + " == null) from Boolean.TRUE";
                    add(place, keys.keyOf(value), conditions, conditions, open -> unstated);
                }
            }
        }
    }

    private void askOf(int place, SyntaxNode condition, FactPattern pattern, SyntaxNode test, SyntaxNode value) {
        SyntaxNode conditions = condition.parent();
        String key = keys.keyOf(value);
        add(place, key, conditions, condition, open -> hanging(open, condition, pattern.node(), test, value));
        Class<?> type = pattern.type();
        if (value.isField()
                && keys.isSection(type)
                && type != Vehicle.class
                && !TestSection.class.isAssignableFrom(type)) {
            add(
                    place,
                    key,
                    conditions,
                    condition,
                    open -> without(open, condition, "not " + pattern.node().text() + "()"));
        }
    }

    private static String without(OpenConditions open, SyntaxNode condition, String absent) {
        open.lose(condition);
        return absent;
    }

    // A pattern inside not, exists, or or a gathering comes out of it, after those that it is joined to there.
    private static String hanging(
            OpenConditions open, SyntaxNode condition, SyntaxNode pattern, SyntaxNode test, SyntaxNode value) {
        StringJoiner text = new StringJoiner("\n");
        if (condition.is(Kind.NONE, "not") || condition.is(Kind.EXISTS)) {
            text.add(open.notSurely(condition.part(0)));
        } else if (condition.is(Kind.ANY)) {
            text.add(open.notSurely(condition));
        }
        List<SyntaxNode> joined = new ArrayList<>();
        boolean nested = false;
        for (SyntaxNode inner = pattern; !inner.equals(condition); inner = inner.parent()) {
            List<SyntaxNode> siblings = inner.parent().parts();
            if (inner.parent().is(Kind.ALL) || inner.parent().is(Kind.NONE)) {
                joined.addAll(0, siblings.subList(0, siblings.indexOf(inner)));
            }
            nested |= !inner.parent().is(Kind.BINDING) && !inner.parent().is(Kind.FROM);
        }
        joined.forEach(sibling -> text.add(open.possibly(sibling)));
        text.add(open.hangingOn(pattern, test, value));
        if (nested) {
            open.lose(condition);
        }
        return text.toString();
    }

    private void add(
            int place,
            @Nullable String key,
            SyntaxNode conditions,
            SyntaxNode replaced,
            Function<OpenConditions, String> replacement) {
        OpenConditions open = new OpenConditions(file, keys);
        StringJoiner text = new StringJoiner("\n");
        for (SyntaxNode condition : conditions.parts()) {
            if (!condition.is(Kind.OTHER, "if", "do", "break", "else")) {
                text.add(condition.equals(replaced) ? replacement.apply(open) : open.possibly(condition));
            }
        }
        if (replaced.equals(conditions)) {
            text.add(replacement.apply(open));
        }
        String quoted = Objects.requireNonNull(key).replace("\\", "\\\\").replace("\"", "\\\"");
        questions.add("when\n" + text + "\nthen insert(new Quantity(\"" + quoted + "\", " + place + ")); end");
    }

    private boolean providesFor(String extra) {
        return FactPattern.allIn(file.tree()).stream()
                .filter(pattern -> pattern.type() == Extra.class && pattern.use() == FactPattern.Use.ABSENT)
                .filter(pattern -> pattern.tests().stream()
                        .skip(1)
                        .allMatch(
                                test -> test.is(Kind.COMPARISON) && test.last().isNull()))
                .anyMatch(pattern -> pattern.texts("name").stream()
                        .anyMatch(name -> name.text().equals(extra)));
    }
}
