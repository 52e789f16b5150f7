package org.passby.authoring.lint;

import java.lang.reflect.Executable;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.passby.drl.FactPattern;
import org.passby.drl.FactPattern.Use;
import org.passby.drl.Kind;
import org.passby.drl.MadeFacts;
import org.passby.drl.SyntaxNode;
import org.passby.drl.Vocabulary;
import org.passby.facts.Category;
import org.passby.facts.Done;
import org.passby.facts.Extra;
import org.passby.facts.Fact;
import org.passby.facts.Fail;
import org.passby.facts.Increase;
import org.passby.facts.Quantity;
import org.passby.facts.Side;
import org.passby.facts.Vehicle;
import org.passby.graph.NamePatterns;
import org.passby.graph.Product;
import org.passby.graph.Read;
import org.passby.graph.RuleGraph;
import org.passby.graph.RuleText;
import org.passby.model.Problem;

/** Finds rules that wait for what nothing in their edition gives, or that give what it was meant to read and does not. */
final class SupplyCheck {
    private final EditionNames edition;
    private final Supplier<EditionNames> builtIn;
    private final List<RuleText> originals;
    private final List<Problem> problems;

    /**
     * A check of one clause. A copy of a built-in one may also name what only other editions have, as its original does.
     *
     * @param builtIn what all the built-in editions give and read, which takes long to find out
     */
    SupplyCheck(
            EditionNames edition, Supplier<EditionNames> builtIn, List<RuleText> originals, List<Problem> problems) {
        this.edition = edition;
        this.builtIn = builtIn;
        this.originals = originals;
        this.problems = problems;
    }

    void check(RuleText rule) {

        int before = problems.size();
        for (Read read : rule.reads()) {
            if (!edition.gives(read) && !isExcused(read)) {
                Problem problem = rule.problem(
                        read.node(),
                        "no rule of this edition makes a " + read.type().getSimpleName()
                                + " of this name, so it matches nothing",
                        mendOf(read));
                // The wording of a clause may serve several editions, and read what only some of them give.
                problems.add(isCopy() && builtIn.get().gives(read) ? problem.asWarning() : problem);
            } else if (!originals.contains(rule)
                    && edition.gives(read)
                    && edition.isDoubtful(read)
                    && !isExcused(read)) {
                problems.add(rule.problem(
                                read.node(),
                                "no rule of this edition is seen to make a "
                                        + read.type().getSimpleName() + " of this name, so it may match nothing",
                                "check its spelling, and that this edition has the clause that docs/vocabulary.md gives for it")
                        .asWarning());
            }
        }
        for (FactPattern pattern : problems.size() == before ? rule.patterns() : List.<FactPattern>of()) {
            pattern(rule, pattern);
        }
        rule.products().forEach(this::product);
        for (SyntaxNode call : rule.actions().all(Kind.METHOD)) {
            if (MadeFacts.nameOf(call).matches("Requirement\\.of|Unclaimed\\.waiving")) {
                section(rule, call.part(1), edition.sections());
            } else if (MadeFacts.nameOf(call).equals("Requirement.risingWith")) {
                call.arguments().stream()
                        .filter(name -> !edition.graph().names(Fact.class).contains(name.text()))
                        .forEach(name -> increase(rule, name));
            }
        }
    }

    private boolean isCopy() {
        return !originals.isEmpty();
    }

    private boolean isExcused(Read read) {
        return isCopy()
                && builtIn.get().gives(read)
                && (!read.needed() || originals.stream().anyMatch(original -> original.quotes(read.name())));
    }

    private String mendOf(Read read) {
        String other = edition.graph().called(read.name()).stream()
                .map(product -> product.type().getSimpleName())
                .findFirst()
                .map(type -> "there is a " + type + " of this name; match that, or ")
                .orElse("");
        boolean key = read.node().enclosing(Kind.THEN) != null && read.type() == Quantity.class;
        String otherwise = other + "add a rule that inserts it"
                + (key ? ", or name a key with its section, as in vehicle.seats" : "");
        return other.isEmpty() ? Lexicon.mend(read.name(), edition.graph().names(read.type()), otherwise) : otherwise;
    }

    private void pattern(RuleText rule, FactPattern pattern) {
        Class<?> type = pattern.type();
        if (Vocabulary.isOwn(type) && pattern.use() != Use.DRAWN) {
            RuleGraph.namedTests(pattern)
                    .forEach(test -> section(
                            rule,
                            test,
                            (!isCopy() || edition.tests().contains(test.text()) ? edition : builtIn.get()).tests()));
        }
        if (type == Extra.class && pattern.use() == Use.NEEDED) {
            pattern.texts(Product.NAME).forEach(name -> extra(rule, name));
        }
        if (isCopy() || pattern.use() != Use.NEEDED) {
            return;
        }
        List<SyntaxNode> categories = type == Vehicle.class ? pattern.choices("category") : List.of();
        if (Product.isMadeByRules(type) && !edition.makes(type)) {
            problems.add(rule.problem(
                    pattern.node(),
                    "no rule of this edition makes a " + type.getSimpleName() + ", so the rule never fires",
                    "add a rule that inserts one"));
        } else if (!categories.isEmpty()
                && categories.stream()
                        .allMatch(value -> value.constant() instanceof Category word && !edition.covers(word))) {
            problems.add(rule.problem(
                    categories.get(0),
                    "this edition does not cover the category, so the rule never fires",
                    "amend the regulation that does, or list it under categories in the manifest"));
        } else if (type == Quantity.class) {
            qualifier(rule, pattern, "gear", Set.of(int.class, Integer.class));
            qualifier(rule, pattern, "side", Set.of(Side.class));
        }
    }

    // As in: Quantity(name == "limit", side == Side.LEFT)
    private void qualifier(RuleText rule, FactPattern pattern, String field, Set<Class<?>> types) {
        List<SyntaxNode> values = pattern.choices(field);
        List<String> names = NamePatterns.exactly(pattern.choices(Product.NAME));
        boolean wanted = !values.isEmpty()
                && values.stream().allMatch(value -> value.constant() != null || value.number() != null);
        List<Product> makers = edition.graph().products().stream()
                .filter(product -> product.type() == Quantity.class && product.canBeCalled(names))
                .toList();
        if (wanted && !makers.isEmpty() && makers.stream().noneMatch(maker -> canGive(maker, types))) {
            problems.add(rule.problem(
                    pattern.node(),
                    "no rule gives this quantity for a " + field + ", so it matches nothing",
                    "leave " + field + " out"));
        }
    }

    private static boolean canGive(Product maker, Set<Class<?>> types) {
        Executable callee = maker.node().callee();
        return maker.node().is(Kind.NEW)
                && (callee == null
                        || Stream.of(callee.getParameterTypes()).skip(2).anyMatch(types::contains));
    }

    private void section(RuleText rule, SyntaxNode test, Set<String> known) {
        if (test.is(Kind.TEXT)
                && !known.contains(test.text())
                && !edition.tests().contains(test.text())) {
            problems.add(rule.problem(
                    test,
                    "a dossier has no such section",
                    Lexicon.mend(test.text(), known, "use one of " + String.join(", ", known))));
        }
    }

    private void product(Product product) {
        RuleText rule = product.rule();
        if (product.type() == Increase.class) {
            increase(rule, product.naming());
            return;
        }
        // The test of a finding is free, but one that is nearly a section's was meant to be that.
        boolean ofTest = product.type() == Done.class || (product.node().is(Kind.NEW) && product.type() == Fail.class);
        List<String> meant = ofTest ? List.copyOf(edition.sections()) : edition.read(product.type());
        for (String name : ofTest ? product.tests() : product.exactNames()) {
            meant.stream()
                    .filter(other -> isVariant(other, name) && !meant.contains(name))
                    .filter(other -> !isCopy()
                            || !builtIn.get().graph().names(product.type()).contains(name))
                    .filter(other -> ofTest || !edition.lists(name))
                    .findFirst()
                    .ifPresent(other -> problems.add(
                            rule.problem(product.naming(), "nothing reads this name", "did you mean " + other + "?")));
        }
    }

    private static boolean isVariant(String one, String other) {
        return one.replaceAll("[-_ ]", "").equalsIgnoreCase(other.replaceAll("[-_ ]", ""));
    }

    private void increase(RuleText rule, SyntaxNode naming) {
        for (String name : NamePatterns.exactly(List.of(naming))) {
            if (!edition.reads(Increase.class, name) && !isCopied(naming, name)) {
                List<String> limits = edition.read(Increase.class);
                problems.add(rule.problem(
                        naming,
                        "this edition has no limit of this name that takes increases, so nothing would change",
                        Lexicon.mend(
                                name,
                                limits,
                                limits.isEmpty()
                                        ? "add a rule that collects them"
                                        : "use one of " + String.join(", ", limits))));
            }
        }
    }

    // Sharing a built-in clause's id excuses nothing: the original has to give that increase too.
    private boolean isCopied(SyntaxNode naming, String name) {
        return isCopy()
                && builtIn.get().reads(Increase.class, name)
                && originals.stream()
                        .flatMap(original -> original.actions().all(Kind.TEXT).stream())
                        .anyMatch(text -> text.text().equals(name)
                                && text.parent().text().equals(naming.parent().text()));
    }

    private void extra(RuleText rule, SyntaxNode name) {
        boolean judges = rule.products().stream().anyMatch(product -> product.type() == Fail.class);
        if (judges && !edition.graph().providesFor(Extra.class, name.text())) {
            String mend = "write require(\"extra." + name.text() + "\"), or add a rule with not Extra(name == \""
                    + name.text() + "\") that inserts Missing, or NotApplicable if that is meant";
            problems.add(rule.problem(name, "a dossier that lacks or misspells this input would pass unseen", mend));
        }
    }
}
