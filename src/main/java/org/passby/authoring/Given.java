package org.passby.authoring;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.passby.document.Nearest;
import org.passby.document.Node;
import org.passby.edition.Edition;
import org.passby.facts.Fact;
import org.passby.facts.Premise;
import org.passby.facts.Quantity;
import org.passby.facts.Side;
import org.passby.model.BadInputException;
import org.passby.model.Fault;

/** The quantities and premises that a scenario gives to the rules directly. */
final class Given {
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,34}(\\.\\d{1,34})?");
    private static final Pattern GEAR = Pattern.compile("\\(gear (\\d{1,2})\\b");

    private Given() {}

    /** The facts that a scenario's {@code given} states. */
    static List<Fact> read(String file, @Nullable Node given) {
        if (given == null) {
            return List.of();
        }
        if (!(given instanceof Node.Mapping listed)) {
            throw fault(file, given.line(), "given", "expected names with values, as in {size: 25}");
        }
        return listed.entries().stream().map(entry -> factOf(file, entry)).toList();
    }

    /** Refuses a name that no rule of an edition has, since giving it would change nothing. */
    static void requireKnown(List<Fact> given, Edition edition) {
        for (Fact fact : given) {
            String name = fact instanceof Quantity quantity ? quantity.name() : fact.describe();
            if (edition.clauses().values().stream()
                    .noneMatch(clause -> clause.wording().text().contains('"' + name + '"'))) {
                String hint = Nearest.hint(name, edition.info().glossary().keySet());
                throw new BadInputException("", "given: no rule of " + edition.id() + " names " + name + hint);
            }
        }
    }

    private static Fact factOf(String file, Node.Entry entry) {
        String label = entry.key();
        String value = entry.value() instanceof Node.Scalar scalar ? scalar.text() : "";
        if (value.equals("true")) {
            return new Premise(label);
        }
        if (!NUMBER.matcher(value).matches()) {
            throw fault(file, entry.line(), "given." + label, "expected a number, or true for a premise");
        }
        Matcher gear = GEAR.matcher(label);
        Integer number = gear.find() ? Integer.valueOf(gear.group(1)) : null;
        List<@Nullable Side> sides = new ArrayList<>(Arrays.asList(Side.values()));
        sides.add(null);
        for (Side side : sides) {
            Quantity quantity = new Quantity(label.replaceFirst(" \\(.*", ""), new BigDecimal(value), number, side);
            if (quantity.label().equals(label)) {
                return quantity;
            }
        }
        throw fault(file, entry.line(), "given." + label, "expected a label such as size or level (gear 3, left)");
    }

    private static BadInputException fault(String file, int line, String key, String message) {
        return new BadInputException(List.of(new Fault(file, line, key, message)));
    }
}
