package org.passby.whatif.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.passby.engine.Engine;
import org.passby.facts.Dossier;
import org.passby.model.BadInputException;
import org.passby.model.Cause;
import org.passby.model.Change;
import org.passby.model.CheckOptions;
import org.passby.model.Comparison;
import org.passby.model.Report;

/** Checks a dossier under several editions, and finds why the outcomes differ. Safe to share between threads. */
public final class Comparer {
    private final Engine engine;
    private final Map<List<String>, MixedEditions> pairs = new ConcurrentHashMap<>();

    private record Inquiry(CauseSearch search, CauseSentences sentences) {}

    /** A comparer of an engine's editions. */
    public Comparer(Engine engine) {
        this.engine = engine;
    }

    /**
     * The dossier under each edition, with the causes of each change.
     *
     * @throws BadInputException if there are fewer than two editions, or one does not exist or cover the vehicle
     */
    public Comparison compare(Dossier dossier, List<String> editions, CheckOptions options) {
        if (editions.size() < 2) {
            throw new BadInputException("", "a comparison needs at least two editions");
        }
        List<Report> reports = new ArrayList<>();
        for (String edition : editions) {
            CheckOptions own = reports.size() == editions.size() - 1 ? options : options.withoutAdjustments();
            reports.add(engine.check(dossier, own.withEdition(edition)));
        }
        List<Change> changes = new ArrayList<>();
        for (int i = 1; i < reports.size(); i++) {
            changes.add(change(reports.get(i - 1), reports.get(i), options));
        }
        return new Comparison(reports, changes);
    }

    /** The same, with the causes of each value that differs. */
    public Comparison compareEveryValue(Dossier dossier, List<String> editions, CheckOptions options) {
        Comparison comparison = compare(dossier, editions, options);
        return new Comparison(
                comparison.reports(),
                comparison.changes().stream()
                        .map(change -> byValue(change, options))
                        .toList());
    }

    private Change byValue(Change change, CheckOptions options) {
        Map<String, String> before = Outcomes.shown(change.from());
        Map<String, String> after = Outcomes.shown(change.to());
        List<String> names = Stream.concat(after.keySet().stream(), before.keySet().stream())
                .distinct()
                .filter(name -> !Objects.equals(before.get(name), after.get(name)))
                .toList();
        Map<String, List<Cause>> causes = new LinkedHashMap<>();
        if (MethodGap.between(change.from(), change.to()).isPresent()) {
            names.forEach(name -> causes.put(name, change.causes()));
        } else if (!names.isEmpty()) {
            Inquiry inquiry = inquiry(change.from(), change.to(), options);
            for (String name : names) {
                causes.put(
                        name,
                        inquiry.sentences()
                                .causes(inquiry.search()
                                        .causes(mix -> Objects.equals(
                                                Outcomes.shown(mix).get(name), after.get(name)))));
            }
        }
        return new Change(change.from(), change.to(), change.causes(), change.sentence(), causes);
    }

    private Change change(Report from, Report to, CheckOptions options) {
        if (Outcomes.agree(from, to)) {
            return new Change(from, to, List.of(), CauseSentences.unchanged(from, to));
        }
        Optional<MethodGap> gap = MethodGap.between(from, to);
        if (gap.isPresent()) {
            String ignoring = gap.get().ignoring().edition().id();
            Cause cause = gap.get()
                    .cause(
                            ignoring.equals(from.edition().id()),
                            bare -> engine.check(
                                    bare, options.withoutAdjustments().withEdition(ignoring)));
            return new CauseSentences(new TraceContrast(from, to, List.of()), List.of()).change(cause);
        }
        Inquiry inquiry = inquiry(from, to, options);
        return inquiry.sentences().change(inquiry.search().causes());
    }

    private Inquiry inquiry(Report from, Report to, CheckOptions options) {
        MixedEditions mixes = pairs.computeIfAbsent(
                List.of(from.edition().id(), to.edition().id()),
                ids -> new MixedEditions(engine, ids.get(0), ids.get(1)));
        TraceContrast contrast = new TraceContrast(from, to, mixes.swaps());
        return new Inquiry(
                new CauseSearch(mixes, contrast, options.complete()),
                new CauseSentences(contrast, engine.rules(to.edition().id()).parameters()));
    }
}
