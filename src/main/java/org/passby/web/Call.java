package org.passby.web;

import io.javalin.http.HttpStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.Batches;
import org.passby.Checker;
import org.passby.FleetChecker;
import org.passby.Reports;
import org.passby.facts.Dossier;
import org.passby.model.BadInputException;
import org.passby.model.CheckOptions;
import org.passby.model.Comparison;
import org.passby.model.Report;
import org.passby.model.RuleFaultException;

/** What a request asks, copied from it so that a worker can go on reading after the request has timed out. */
final class Call {
    private final Query query;
    private final Payload payload;
    private final long deadline;
    private volatile boolean dropped;

    Call(Query query, Payload payload, long deadline) {
        this.query = query;
        this.payload = payload;
        this.deadline = deadline;
    }

    /** Notes that the client has hung up. */
    void drop() {
        dropped = true;
    }

    /** Ends work that nobody waits for. */
    void requireClient() {
        if (dropped) {
            throw new Refusal(HttpStatus.BAD_REQUEST, "the client closed its connection before the answer");
        }
    }

    Query query() {
        return query;
    }

    String required(String name) {
        return query.required(name);
    }

    /** The request's files, to be read with the sections that a checker's drafts declare. */
    Uploads uploads(Checker checker) {
        return new Uploads(payload.files(), checker.loader());
    }

    /** The file in one field of the request's form, if there is one. */
    @Nullable
    Upload file(String field) {
        return payload.filesOfFleet().stream()
                .filter(file -> file.field().equals(field))
                .findFirst()
                .orElse(null);
    }

    /** The same for a fleet, whose file may stay packed and so be larger than a body. */
    Uploads fleet(Checker checker) {
        return new Uploads(
                payload.filesOfFleet().stream()
                        .filter(file -> !file.field().equals(Sources.FIELD))
                        .toList(),
                checker.loader());
    }

    <T> T body(Class<T> type) {
        return WebJson.read(payload.unpacked(), type);
    }

    /** The dossier, checked as the parameters say. */
    Report checkedBy(Checker checker) {
        CheckOptions options = options(checker);
        return checker.check(uploads(checker).dossier(), options);
    }

    /** How the parameters say that a dossier is checked. */
    CheckOptions options(Checker checker) {
        boolean named = query.optional("edition") != null;
        return validated(checker, named ? required("edition") : null);
    }

    /** Compares dossiers as the parameters say. Changed values go to the last edition, which may then repeat. */
    Function<Dossier, Comparison> comparer(Checker checker) {
        return FleetChecker.comparing(checker, editions(), comparing(checker));
    }

    /** The one dossier, compared so and with the causes of every value that differs. */
    Comparison comparedBy(Checker checker) {
        CheckOptions options = comparing(checker);
        return checker.compareEveryValue(uploads(checker).dossier(), editions(), options);
    }

    private List<String> editions() {
        return List.of(required("editions").split(",", -1));
    }

    private CheckOptions comparing(Checker checker) {
        List<String> ids = editions();
        CheckOptions options = validated(checker, ids.get(ids.size() - 1)).withEdition(null);
        List<String> distinct = options.adjustments().isEmpty() ? ids : ids.subList(0, ids.size() - 1);
        if (ids.size() < 2 || Set.copyOf(distinct).size() < distinct.size()) {
            throw Refusal.badRequest("editions: expected two or more different ids, with commas between them");
        }
        ids.forEach(id -> Query.asked(() -> checker.edition(id)));
        return options;
    }

    /** How the parameters say that a fleet is checked. A change may then be one that only some editions take. */
    CheckOptions fleetOptions() {
        return query.options().withEdition(query.optional("edition") == null ? null : required("edition"));
    }

    /** Checks a fleet with some options, whose changes the parameter {@code changed} may state for one edition. */
    FleetChecker fleetChecker(Checker checker, CheckOptions options) {
        String changed = options.adjustments().isEmpty() ? null : query.optional("changed");
        return Query.asked(() -> changed == null
                        ? FleetChecker.of(checker, options)
                        : FleetChecker.changing(changed, checker, options))
                .groupedBy(query.optional("by"));
    }

    /** JSON Lines for a batch, in which a bad dossier costs no other. */
    Reply answerEach(Uploads uploads, Function<Dossier, String> line) {
        return new Reply(Reply.JSON_LINES, each(uploads.entries(), entry -> {
            try {
                return line.apply(entry.dossier());
            } catch (BadInputException | RuleFaultException e) {
                return Reports.jsonError(entry, e, String.valueOf(e.getMessage()));
            }
        }));
    }

    /** Works on all cores, and no longer than the client is kept waiting. */
    <T, R> List<R> each(List<T> items, Function<T, R> work) {
        List<R> results = new ArrayList<>();
        each(items.stream(), work, results::add);
        return results;
    }

    /** The same for items that are not held. */
    <T, R> void each(Stream<T> items, Function<T, R> work, Consumer<R> sink) {
        Batches.map(items, work, result -> {
            requireTime();
            sink.accept(result);
        });
    }

    /** Ends work whose answer would come too late. */
    void requireTime() {
        requireClient();
        if (System.nanoTime() - deadline > 0) {
            throw new Refusal(HttpStatus.SERVICE_UNAVAILABLE, "the batch took too long; split it");
        }
    }

    private CheckOptions validated(Checker checker, @Nullable String edition) {
        CheckOptions options = query.options().withEdition(edition);
        return Query.asked(() -> {
            checker.validate(options);
            return options;
        });
    }
}
