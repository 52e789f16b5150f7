package org.passby.input.sheet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The condition under which a format strikes out or reddens a cell. A workbook does not save whether it holds, so the
 * usual ones are worked out. Any other leaves its cells {@linkplain CellMark#IN_DOUBT in doubt}.
 */
final class Condition {
    /** What stands for the cell itself in a formula that is made for this class. */
    static final String CELL = "THIS()";

    /** A condition that only ranks a cell among others, as a colour scale does. */
    static final String RANK = "RANK()";

    private static final int LONGEST = 500;
    private static final Pattern TOKEN =
            Pattern.compile("(?:\"[^\"]*+\")++|\\d++(?:\\.\\d++)?|[$\\w.]++\\(?|<=|>=|<>|!=|\\S");
    private static final Pattern STRIPES =
            Pattern.compile("(?i)(?!.*[A-Z]\\$?\\d).*(?:MOD|EVEN|ODD)\\(.*(?:ROW|COLUMN)\\(\\).*");
    private static final List<Set<String>> SIGNS =
            List.of(Set.of("=", "<>", "!=", "<", "<=", ">", ">="), Set.of("+", "-"), Set.of("*", "/"));

    private final Set<CellMark> marks;
    private final CellRange base;
    private final Deque<String> tokens = new ArrayDeque<>();
    private final int size;
    private final @Nullable Term term;
    private boolean understood = true;

    /** The cells of a sheet, by their row from 1 and their column from 0. */
    interface Cells {
        SheetCell at(int row, int column);
    }

    private interface Term {
        Operand at(Cells cells, int row, int column);
    }

    private Condition(String formula, CellRange base, Set<CellMark> marks) {
        this.marks = marks;
        this.base = base;
        TOKEN.matcher(formula).results().map(MatchResult::group).forEach(tokens::add);
        size = tokens.size();
        Term whole = term(0);
        term = (understood && tokens.isEmpty()) ? whole : null;
    }

    /**
     * The condition of a format, unless the format sets no cell apart.
     *
     * @param base the cell for which the formula is written
     */
    static @Nullable Condition of(String formula, CellRange base, Set<CellMark> marks) {
        String text = formula.length() > LONGEST ? "" : formula;
        boolean decorates = text.equals(RANK) || STRIPES.matcher(text).matches();
        return (marks.isEmpty() || (decorates && !marks.contains(CellMark.STRUCK)))
                ? null
                : new Condition(text, base, marks);
    }

    /** The formula that says that the cell lies between two values, whichever is the greater. */
    static String between(String one, String other) {
        return "OR(AND(%1$s>=%2$s,%1$s<=%3$s),AND(%1$s>=%3$s,%1$s<=%2$s))".formatted(CELL, one, other);
    }

    /** How many steps it takes to work out. */
    int size() {
        return size + 1;
    }

    /** The marks that the format gives a cell. */
    Set<CellMark> marksAt(Cells cells, int row, int column) {
        List<SheetCell> read = new ArrayList<>();
        Cells noting = (y, x) -> {
            read.add(cells.at(y, x));
            return read.get(read.size() - 1);
        };
        boolean holds = term != null && term.at(noting, row, column).isTrue();
        if (term == null || read.stream().anyMatch(cell -> cell.kind() == SheetCell.Kind.UNSAVED)) {
            return Set.of(CellMark.IN_DOUBT);
        }
        return holds ? marks : Set.of();
    }

    private Term term(int level) {
        if (level == SIGNS.size()) {
            return factor(Objects.requireNonNullElse(tokens.poll(), ""));
        }
        Term whole = term(level + 1);
        while (!tokens.isEmpty() && SIGNS.get(level).contains(tokens.peek())) {
            whole = joined(whole, tokens.remove(), term(level + 1));
        }
        return whole;
    }

    private static Term joined(Term left, String sign, Term right) {
        return (cells, row, column) -> left.at(cells, row, column).apply(sign, right.at(cells, row, column));
    }

    private Term factor(String token) {
        String word = token.toUpperCase(Locale.ROOT);
        Matcher address = SheetFormulas.ADDRESS.matcher(word);
        if (token.length() > 1 && token.startsWith("\"")) {
            return constant(Operand.of(token.substring(1, token.length() - 1).replace("\"\"", "\"")));
        } else if (token.matches("\\d+(\\.\\d+)?")) {
            return constant(Operand.of(Double.parseDouble(token)));
        } else if (token.equals("-")) {
            return joined(constant(Operand.of(0)), token, term(SIGNS.size()));
        } else if (address.matches()) {
            return reference(address);
        }
        return token.endsWith("(") ? call(word.replace("(", ""), arguments()) : call(word, List.of());
    }

    private static Term constant(Operand value) {
        return (cells, row, column) -> value;
    }

    private Term reference(MatchResult address) {
        int x = CellRange.column(address.group(2));
        int y = Integer.parseInt(address.group(4));
        boolean fixedColumn = !address.group(1).isEmpty();
        boolean fixedRow = !address.group(3).isEmpty();
        return (cells, row, column) ->
                Operand.of(cells.at(fixedRow ? y : y + row - base.top(), fixedColumn ? x : x + column - base.left()));
    }

    private List<Term> arguments() {
        List<Term> arguments = new ArrayList<>();
        String next = ")".equals(tokens.peek()) ? tokens.remove() : ",";
        while (",".equals(next) || ";".equals(next)) {
            arguments.add(term(0));
            next = tokens.poll();
        }
        understood &= ")".equals(next);
        return arguments;
    }

    private Term call(String name, List<Term> arguments) {
        Function<List<Operand>, Operand> function = Operand.function(name, arguments.size());
        return switch (name + "/" + arguments.size()) {
            case "/1" -> arguments.get(0);
            case "THIS/0" -> (cells, row, column) -> Operand.of(cells.at(row, column));
            case "ROW/0" -> (cells, row, column) -> Operand.of(row);
            case "COLUMN/0" -> (cells, row, column) -> Operand.of(column + 1);
            default -> {
                understood &= function != null;
                yield (cells, row, column) -> Objects.requireNonNull(function)
                        .apply(arguments.stream()
                                .map(argument -> argument.at(cells, row, column))
                                .toList());
            }
        };
    }
}
