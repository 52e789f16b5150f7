package org.passby.whatif.headroom;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.passby.document.Field;
import org.passby.document.Nodes;
import org.passby.document.Shape;
import org.passby.engine.Engine;
import org.passby.facts.Dossier;
import org.passby.facts.Keys;
import org.passby.facts.TestSection;
import org.passby.facts.Vehicle;
import org.passby.facts.Verdict;
import org.passby.input.DossierReader;
import org.passby.model.BadInputException;
import org.passby.model.CheckOptions;
import org.passby.model.Headroom;
import org.passby.model.Report;
import org.passby.whatif.RecordCopies;

/** Changes one figure of a dossier at a time, and runs the rules until the verdict turns. */
public final class HeadroomSearch {
    /** How many times larger or smaller than stated a figure of the vehicle is tried. */
    static final int REACH = 4;

    private static final BigDecimal TENTH = new BigDecimal("0.1");
    private static final BigDecimal STRIDE = new BigDecimal("0.08");
    private static final String VEHICLE = "vehicle";

    private final Engine engine;
    private final CheckOptions options;
    private final Report report;

    private HeadroomSearch(Engine engine, CheckOptions options, Report report) {
        this.engine = engine;
        this.options = options;
        this.report = report;
    }

    /**
     * The headroom of a dossier.
     *
     * @param searching runs the search for each figure, and gives the results in their order
     */
    public static Headroom of(
            Engine engine,
            Dossier dossier,
            CheckOptions options,
            Function<List<Supplier<Headroom.Figure>>, List<Headroom.Figure>> searching) {
        HeadroomSearch search = new HeadroomSearch(engine, options, engine.check(dossier, options));
        List<Headroom.Figure> figures = searching.apply(search.figures()).stream()
                .sorted(Comparator.comparing(figure -> figure.turns().isEmpty()))
                .toList();
        return new Headroom(search.report, search.levels().orElse(null), figures);
    }

    // Every tenth is tried in turn, since a verdict may turn and turn back.
    private Optional<Headroom.Turn> levels() {
        // A manifest's own results may have minima, so there either way can turn any verdict.
        Verdict verdict = report.edition().ownResults().isEmpty() ? report.verdict() : Verdict.INCOMPLETE;
        List<BigDecimal> steps = switch (verdict) {
            case COMPLIANT -> List.of(TENTH);
            case NON_COMPLIANT -> List.of(TENTH.negate());
            case INVALID_TEST, INCOMPLETE -> List.of(TENTH, TENTH.negate());
        };
        Function<BigDecimal, Optional<Report>> louder =
                added -> Levels.raised(report.dossier(), added).flatMap(this::check);
        return steps.stream()
                .flatMap(
                        step -> new TurnSearch(report, BigDecimal.ZERO.setScale(1), step, louder).stepByStep().stream())
                .min(Comparator.comparing(turn -> turn.value().abs()));
    }

    private List<Supplier<Headroom.Figure>> figures() {
        List<Supplier<Headroom.Figure>> figures = new ArrayList<>();
        Keys.stated(report.dossier()).forEach((name, stated) -> {
            if (stated instanceof Record section && isSubject(section)) {
                Keys.stated(section).forEach((key, value) -> {
                    if (value instanceof BigDecimal || value instanceof Integer) {
                        figures.add(() -> figure(name, section, key, (Number) value));
                    }
                });
            }
        });
        return figures;
    }

    /** Whether a section describes what is tested: the vehicle, or a manifest's tyre or device. */
    private static boolean isSubject(Record section) {
        return section instanceof Vehicle || (Keys.isDeclared(section) && !(section instanceof TestSection));
    }

    private Headroom.Figure figure(String name, Record section, String key, Number number) {
        BigDecimal stated = new BigDecimal(number.toString());
        boolean whole = number instanceof Integer;
        int digits = stated.precision() - stated.scale();
        BigDecimal step = BigDecimal.ONE.movePointLeft(whole || digits > 3 ? 0 : digits > 1 ? 1 : 2);
        BigDecimal reach = BigDecimal.valueOf(REACH);
        Function<BigDecimal, Optional<Report>> with = value -> Optional.of(value)
                .filter(tried -> tried.compareTo(stated.multiply(reach)) <= 0
                        && tried.multiply(reach).compareTo(stated) >= 0)
                .map(tried -> RecordCopies.with(section, key, whole ? (Object) tried.intValueExact() : tried))
                .filter(other -> isPossible(other, key) && (!(other instanceof Vehicle vehicle) || isPossible(vehicle)))
                .flatMap(other -> check(RecordCopies.with(report.dossier(), name, other)));
        List<Headroom.Turn> turns = Stream.of(step, step.negate())
                .flatMap(signed -> new TurnSearch(report, stated, signed, with).inStrides(STRIDE).stream())
                .sorted(Comparator.comparing(
                        turn -> turn.value().subtract(stated).abs()))
                .toList();
        return new Headroom.Figure(name + "." + key, stated, turns);
    }

    // A key that takes only some values has no neighbours.
    private static boolean isPossible(Record section, String key) {
        Field field = Objects.requireNonNull(Shape.of(section).field(key));
        BigDecimal value = new BigDecimal(String.valueOf(Keys.valueAt(section, key)));
        return field.among().isEmpty()
                && (field.possible() == null || field.possible().holds(value));
    }

    // The reader knows which figures no vehicle can have, alone or together.
    private static boolean isPossible(Vehicle vehicle) {
        Map<String, Object> keys = Keys.stated(vehicle);
        keys.keySet().removeAll(Keys.stated(Keys.ownOf(vehicle)).keySet());
        try {
            DossierReader.PLAIN.fromNode(VEHICLE, Nodes.of(Map.of(VEHICLE, keys)), null);
            return true;
        } catch (BadInputException e) {
            return false;
        }
    }

    private Optional<Report> check(Dossier dossier) {
        try {
            return Optional.of(engine.check(dossier, options));
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }
}
