package org.passby.web;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.Checker;
import org.passby.Dossiers;
import org.passby.facts.Dossier;
import org.passby.model.BadInputException;
import org.passby.model.CheckOptions;
import org.passby.model.Comparison;
import org.passby.model.Report;

/** What a request asks, copied from it so that a worker can go on reading after the request has timed out. */
final class Call {
    /** The parameters that say how a dossier is checked, besides its edition. */
    static final List<String> APPROVAL = List.of("date", "phase", "complete");

    /** What messages and reports call a dossier that came without a file. */
    static final String DOSSIER = "dossier";

    private final Map<String, String> parameters = new HashMap<>();
    private final boolean declaredJson;
    private final byte[] body;

    Call(Context context, List<String> known, byte[] body) {
        // Javalin drops a parameter that it cannot decode, and the check would then run under another edition.
        String query = Objects.requireNonNullElse(context.queryString(), "");
        for (String pair : query.isEmpty() ? new String[0] : query.split("&")) {
            String[] parts = pair.split("=", 2);
            String name = decoded(parts[0]);
            if (!known.contains(name)) {
                throw Refusal.badRequest("unknown parameter '" + name + "'; expected "
                        + (known.isEmpty() ? "none" : "one of " + String.join(", ", known)));
            }
            if (parameters.put(name, parts.length == 1 ? "" : decoded(parts[1])) != null) {
                throw Refusal.badRequest("the parameter '" + name + "' is given twice");
            }
        }
        parameters.putAll(context.pathParamMap());
        this.declaredJson =
                Objects.requireNonNullElse(context.contentType(), "").startsWith(Reply.JSON);
        this.body = body;
    }

    /** {@link #APPROVAL} and some more. */
    static List<String> approvalAnd(String... names) {
        return Stream.concat(Stream.of(names), APPROVAL.stream()).toList();
    }

    String required(String name) {
        String value = parameters.get(name);
        if (value == null || value.isEmpty()) {
            throw Refusal.badRequest("the parameter '" + name + "' is missing");
        }
        return value;
    }

    /** The body as a dossier. A path in it is refused, never followed. */
    private Dossier dossier() {
        if (body.length == 0) {
            throw Refusal.badRequest("the body is empty; expected a dossier in JSON or YAML");
        }
        try {
            return Dossiers.parse(DOSSIER, body);
        } catch (BadInputException bad) {
            boolean malformed = declaredJson && Json.malformed(body);
            throw new Refusal(malformed ? HttpStatus.BAD_REQUEST : HttpStatus.UNPROCESSABLE_CONTENT, bad);
        }
    }

    <T> T body(Class<T> type) {
        return Json.read(body, type);
    }

    /** The body, checked as the parameters say. */
    Report checkedBy(Checker checker) {
        CheckOptions options =
                options().withEdition(parameters.containsKey("edition") ? known(checker, required("edition")) : null);
        return checker.check(dossier(), options);
    }

    /** The parameters of {@link #APPROVAL}. */
    CheckOptions options() {
        return CheckOptions.defaults().withDate(date()).withPhase(phase()).withComplete(complete());
    }

    /** The body, compared under the editions that the parameters name. */
    Comparison comparedBy(Checker checker) {
        List<String> editions = editions(checker);
        CheckOptions options = options();
        return checker.compare(dossier(), editions, options);
    }

    private List<String> editions(Checker checker) {
        List<String> ids = List.of(required("editions").split(",", -1));
        if (ids.size() < 2 || Set.copyOf(ids).size() < ids.size()) {
            throw Refusal.badRequest("editions: expected two or more different ids, with commas between them");
        }
        return ids.stream().map(id -> known(checker, id)).toList();
    }

    private static String known(Checker checker, String edition) {
        try {
            return checker.edition(edition).id();
        } catch (BadInputException bad) {
            throw new Refusal(HttpStatus.BAD_REQUEST, bad);
        }
    }

    private @Nullable LocalDate date() {
        String text = parameters.get("date");
        try {
            return text == null ? null : LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw Refusal.badRequest("date: expected a date such as 2025-03-10, but found '" + text + "'");
        }
    }

    private @Nullable Integer phase() {
        String text = parameters.get("phase");
        try {
            return text == null ? null : Integer.valueOf(text);
        } catch (NumberFormatException e) {
            throw Refusal.badRequest("phase: expected a whole number, but found '" + text + "'");
        }
    }

    private boolean complete() {
        String text = parameters.getOrDefault("complete", "false");
        if (!text.equals("true") && !text.equals("false")) {
            throw Refusal.badRequest("complete: expected true or false, but found '" + text + "'");
        }
        return text.equals("true");
    }

    private static String decoded(String text) {
        try {
            return java.net.URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw Refusal.badRequest("'" + text + "' is not correctly percent-encoded");
        }
    }
}
