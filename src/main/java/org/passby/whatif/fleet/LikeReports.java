package org.passby.whatif.fleet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.passby.engine.Engine;
import org.passby.facts.Dossier;
import org.passby.model.Change;
import org.passby.model.CheckOptions;
import org.passby.model.Comparison;
import org.passby.model.Report;

/**
 * Works out a report or a comparison once for like vehicles, and gives it to each with its own dossier. A dossier with
 * runs is always checked itself, since a report tells its rows apart by identity. Safe to share between threads.
 */
public final class LikeReports<T> {
    /** About what a report on a dossier without runs holds. */
    private static final int REPORT_BYTES = 16_000;

    private final Engine engine;
    private final CheckOptions options;
    private final Kinds kinds;
    private final int reports;
    private final BiFunction<T, Dossier, T> forAnother;
    private final Memo<T> known = new Memo<>(64 * Memo.MEGABYTE, () -> {});

    private LikeReports(
            Engine engine,
            CheckOptions options,
            List<@Nullable String> editions,
            BiFunction<T, Dossier, T> forAnother) {
        this.engine = engine;
        this.options = options;
        this.kinds = new Kinds(engine, editions);
        this.reports = editions.size();
        this.forAnother = forAnother;
    }

    /** For reports under some options. */
    public static LikeReports<Report> ofReports(Engine engine, CheckOptions options) {
        return new LikeReports<>(engine, options, Collections.singletonList(options.edition()), LikeReports::on);
    }

    /** For comparisons of some editions. */
    public static LikeReports<Comparison> ofComparisons(Engine engine, List<String> editions, CheckOptions options) {
        return new LikeReports<>(engine, options, new ArrayList<>(editions), LikeReports::on);
    }

    /** What some work gives for a dossier. It has to be the same work each time. */
    public T of(Dossier dossier, Function<Dossier, T> work) {
        Object kind = Kinds.hasRows(dossier) ? null : kinds.of(dossier);
        T like = kind == null ? null : known.get(kind);
        if (like != null) {
            return forAnother.apply(like, engine.asked(dossier, options));
        }
        T own = work.apply(dossier);
        if (kind != null) {
            known.put(kind, own, Memo.bytesOf(dossier) + (long) reports * REPORT_BYTES);
        }
        return own;
    }

    private static Report on(Report like, Dossier dossier) {
        return new Report(
                dossier,
                like.edition(),
                like.verdict(),
                like.results(),
                like.findings(),
                like.restsOn(),
                like.notes(),
                like.adjustments(),
                like.trace(),
                like.unused());
    }

    private static Comparison on(Comparison like, Dossier dossier) {
        List<Report> reports =
                like.reports().stream().map(report -> on(report, dossier)).toList();
        List<Change> changes = new ArrayList<>();
        for (Change change : like.changes()) {
            int place = changes.size();
            changes.add(new Change(reports.get(place), reports.get(place + 1), change.causes(), change.sentence()));
        }
        return new Comparison(reports, changes);
    }
}
