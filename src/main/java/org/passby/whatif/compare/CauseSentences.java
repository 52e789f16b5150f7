package org.passby.whatif.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.passby.edition.Clause;
import org.passby.facts.Fact;
import org.passby.facts.Finding;
import org.passby.facts.Table;
import org.passby.facts.law.Parameter;
import org.passby.model.Adjustment;
import org.passby.model.Cause;
import org.passby.model.Change;
import org.passby.model.ChangeKind;
import org.passby.model.Evidence;
import org.passby.model.ParameterInfo;
import org.passby.model.Provision;
import org.passby.model.Report;
import org.passby.model.Shift;
import org.passby.model.Step;
import org.passby.report.Notation;
import org.passby.report.Spelling;
import org.passby.whatif.TableCell;

/** Puts the causes of a change, and what they lead to, into words. */
final class CauseSentences {
    private static final int MOST_VALUES_TOLD = 2;
    private static final int MOST_CAUSES_TOLD = 3;
    private static final String GEARS = ValueShifts.GEARS;

    private final TraceContrast contrast;
    private final Report from;
    private final Report to;
    private final List<ParameterInfo> parameters;
    private final ValueShifts shifts;

    /** Sentences on two reports, the second of whose editions has these parameters. */
    CauseSentences(TraceContrast contrast, List<ParameterInfo> parameters) {
        this.contrast = contrast;
        this.from = contrast.from();
        this.to = contrast.to();
        this.parameters = parameters;
        this.shifts = new ValueShifts(from, to, this::unit);
    }

    /** The sentence for two reports with the same verdict and result. */
    static String unchanged(Report from, Report to) {
        String result = result(from, Outcomes.RESULT);
        return "The verdict stays " + Spelling.plain(to.verdict())
                + (result.isEmpty() ? "" : " and the result " + result) + ".";
    }

    /** What was found, each with its sentence. */
    List<Cause> causes(CauseSearch.Found found) {
        return Stream.concat(
                        found.swaps().stream().map(this::cause),
                        found.changes().stream().map(this::cause))
                .toList();
    }

    /** The change that these causes bring about. */
    Change change(CauseSearch.Found found) {
        List<Cause> causes = causes(found);
        StringJoiner text = new StringJoiner(" ");
        if (causes.size() > 1) {
            text.add(causes.size() + (found.changes().isEmpty() ? " clauses" : " changes") + " act together.");
        }
        if (causes.size() > MOST_CAUSES_TOLD) {
            text.add(names(causes));
        } else {
            causes.forEach(cause -> text.add(cause.sentence()));
        }
        return new Change(from, to, causes, text.add(consequence(causes)).toString());
    }

    /** The change that has this one cause, which is not a clause's wording. */
    Change change(Cause cause) {
        return new Change(from, to, List.of(cause), cause.sentence() + " " + consequence(List.of(cause)));
    }

    private static String names(List<Cause> causes) {
        Map<ChangeKind, List<String>> byKind = causes.stream()
                .collect(Collectors.groupingBy(
                        Cause::kind, TreeMap::new, Collectors.mapping(Cause::label, Collectors.toList())));
        StringJoiner text = new StringJoiner(" ");
        byKind.forEach((kind, names) ->
                text.add(Spelling.capitalised(Spelling.plain(kind)) + ": " + String.join(", ", names) + "."));
        return text.toString();
    }

    private Cause cause(ClauseSwap swap) {
        List<Step> gained = inOrder(contrast.gained(swap));
        List<Step> steps = new ArrayList<>(gained);
        steps.addAll(inOrder(contrast.lost(swap)));
        List<Shift> values = steps.stream()
                .flatMap(step -> shifts.of(step.fact()).stream())
                .distinct()
                .toList();
        Clause clause = swap.latest();
        Provision rule = (swap.after() == null ? steps : gained)
                .stream()
                        .map(Step::provision)
                        .findFirst()
                        .or(() -> clause.provisions().stream().findFirst())
                        .orElse(new Provision(swap.id(), "", "", Evidence.UNCONFIRMED, "It has no rule.", "", "", 0));
        String name = "Clause " + swap.id() + (rule.paragraph().isEmpty() ? "" : " (" + rule.paragraph() + ")");
        String sentence = name + " " + deed(swap, values, rule, gained, steps);
        return new Cause(
                swap.id(),
                rule.paragraph(),
                swap.kind(),
                clause.wording().edition(),
                rule.evidence(),
                rule.says(),
                values,
                sentence);
    }

    private Cause cause(Adjustment change) {
        ParameterInfo parameter = parameters.stream()
                .filter(known -> TableCell.isPartOf(change.name(), known))
                .findFirst()
                .orElseThrow();
        Provision rule = parameter.provision();
        Object fact = parameter.value() instanceof Table table
                ? table
                : new Parameter(parameter.name(), parameter.value(), "").asRead();
        List<Shift> values = shifts.of(fact);
        List<String> told = told(values);
        String deed = told.isEmpty() || told.size() > MOST_VALUES_TOLD
                ? "is made to clause " + rule.clause()
                : String.join(" and ", told);
        String sentence = "The change " + change.describe() + " (" + rule.paragraph() + ") " + deed + ".";
        return new Cause(
                rule.clause(),
                rule.paragraph(),
                ChangeKind.REPLACED,
                to.edition().id(),
                rule.evidence(),
                rule.says(),
                values,
                sentence,
                change.describe());
    }

    // The order of firing depends on how the rules were assembled, and must not show.
    private static List<Step> inOrder(List<Step> steps) {
        return steps.stream()
                .sorted(Comparator.comparingInt((Step step) -> step.provision().line())
                        .thenComparing(step -> step.fact() instanceof Fact fact ? fact.describe() : ""))
                .toList();
    }

    private static List<String> told(List<Shift> values) {
        return values.stream()
                .filter(value -> !value.before().isEmpty() && !value.after().isEmpty())
                .map(value -> value.name().equals(GEARS)
                        ? "selects " + gears(value.after()) + " in place of " + gears(value.before())
                        : "sets " + value.name() + " to " + Spelling.withUnit(value.after(), value.unit())
                                + " in place of " + value.before())
                .toList();
    }

    private static String deed(
            ClauseSwap swap, List<Shift> values, Provision rule, List<Step> gained, List<Step> steps) {
        List<String> told = told(values);
        if (swap.kind() == ChangeKind.DELETED) {
            return "no longer applies; it said: " + rule.says();
        }
        if (!told.isEmpty() && told.size() <= MOST_VALUES_TOLD) {
            return String.join(" and ", told) + ".";
        }
        if (gained.isEmpty() && !steps.isEmpty() && steps.get(0).fact() instanceof Finding finding) {
            return "no longer finds: " + finding.message();
        }
        if (swap.kind() == ChangeKind.INSERTED) {
            return "comes in: " + rule.says();
        }
        // The search tells clauses apart, not their rules, so each rule that acts differently has its say.
        List<String> acting = Stream.concat(Stream.of(rule), gained.stream().map(Step::provision))
                .map(Provision::says)
                .distinct()
                .toList();
        List<String> reworded = new ArrayList<>(acting);
        Objects.requireNonNull(swap.before()).provisions().forEach(old -> reworded.remove(old.says()));
        return "now says: " + String.join(" ", reworded.isEmpty() ? acting : reworded);
    }

    private String unit(String name) {
        return parameters.stream()
                .filter(parameter -> parameter.name().equals(name))
                .map(ParameterInfo::unit)
                .findFirst()
                .orElseGet(() -> new Notation(to.edition()).unit(name));
    }

    private String consequence(List<Cause> causes) {
        List<String> links = new ArrayList<>();
        unsaid(GEARS, causes)
                .ifPresent(gears ->
                        links.add("the test uses " + gears(gears.after()) + " in place of " + gears(gears.before())));
        Outcomes.differing(from, to).forEach(name -> links.add(resultLink(name)));
        if (from.verdict() != to.verdict()) {
            unsaid("limit", causes)
                    .ifPresent(limit -> links.add("the limit is " + Spelling.withUnit(limit.after(), limit.unit())
                            + " and not " + limit.before()));
            links.add(
                    "the verdict goes from " + Spelling.plain(from.verdict()) + " to " + Spelling.plain(to.verdict()));
        }
        String last = links.remove(links.size() - 1);
        return "So " + (links.isEmpty() ? "" : String.join(", ", links) + ", and ") + last + ".";
    }

    private Optional<Shift> unsaid(String name, List<Cause> causes) {
        return shifts.ofResult(name).stream()
                .filter(shift -> !shift.before().isEmpty() && !shift.after().isEmpty())
                .filter(shift -> causes.stream()
                        .noneMatch(cause -> cause.values().stream().anyMatch(said -> isSame(said, shift))))
                .findFirst();
    }

    // A table's cell is named with its row.
    private static boolean isSame(Shift said, Shift shift) {
        return said.name().startsWith(shift.name())
                && said.before().equals(shift.before())
                && said.after().equals(shift.after());
    }

    private String resultLink(String name) {
        String the = name.equals(Outcomes.RESULT) ? "the result" : name;
        if (result(to, name).isEmpty()) {
            return the + " of " + result(from, name) + " is lost";
        }
        return result(from, name).isEmpty()
                ? "there is now " + the.replace("the ", "a ") + " of " + result(to, name)
                : the + " is " + result(to, name) + " and not " + ValueShifts.shown(from, name);
    }

    private static String gears(String list) {
        return (list.contains(" and ") ? "gears " : "gear ") + list;
    }

    private static String result(Report report, String name) {
        Object value = report.results().get(name);
        return value == null ? "" : new Notation(report.edition()).result(name, value);
    }
}
