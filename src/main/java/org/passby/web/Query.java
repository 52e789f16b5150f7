package org.passby.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.model.BadInputException;
import org.passby.model.CheckOptions;

/** A request's parameters. One that is unknown or wrong is refused, and only {@code set} and {@code shift} may repeat. */
final class Query {
    /** The parameters that say how a dossier is checked, besides its edition. */
    static final List<String> APPROVAL = List.of("date", "phase", "adopted", "complete", "set", "shift");

    private final Map<String, List<String>> values = new HashMap<>();

    Query(Context context, List<String> known) {
        // Javalin drops a parameter that it cannot decode, and the check would then run under another edition.
        String query = Objects.requireNonNullElse(context.queryString(), "");
        for (String pair : query.isEmpty() ? new String[0] : query.split("&")) {
            String[] parts = pair.split("=", 2);
            String name = decoded(parts[0], UTF_8);
            if (!known.contains(name)) {
                throw Refusal.badRequest("unknown parameter '" + name + "'; expected "
                        + (known.isEmpty() ? "none" : "one of " + String.join(", ", known)));
            }
            values.computeIfAbsent(name, first -> new ArrayList<>())
                    .add(parts.length == 1 ? "" : decoded(parts[1], UTF_8));
        }
        context.pathParamMap().forEach((name, value) -> values.put(name, List.of(value)));
    }

    /** {@link #APPROVAL} and some more. */
    static List<String> approvalAnd(String... names) {
        return Stream.concat(Stream.of(names), APPROVAL.stream()).toList();
    }

    static String decoded(String text, Charset charset) {
        try {
            return URLDecoder.decode(text, charset);
        } catch (IllegalArgumentException e) {
            throw Refusal.badRequest(
                    "'" + text.substring(0, Math.min(text.length(), 40)) + "' is not correctly percent-encoded");
        }
    }

    @Nullable
    String optional(String name) {
        List<String> given = values.getOrDefault(name, List.of());
        if (given.size() > 1) {
            throw Refusal.badRequest("the parameter '" + name + "' is given twice");
        }
        return given.isEmpty() ? null : given.get(0);
    }

    String required(String name) {
        String value = optional(name);
        if (value == null || value.isEmpty()) {
            throw Refusal.badRequest("the parameter '" + name + "' is missing");
        }
        return value;
    }

    /** The parameters of {@link #APPROVAL}. */
    CheckOptions options() {
        CheckOptions options = asked(() -> CheckOptions.defaults()
                .withDate(date())
                .withPhase(wholeNumber("phase"))
                .withAdopted(optional("adopted"))
                .withComplete(flag("complete")));
        for (String set : values.getOrDefault("set", List.of())) {
            List<String> parts = nameAndValue("set", set, "cap=2.5");
            options = options.withSet(parts.get(0), parts.get(1));
        }
        for (String shift : values.getOrDefault("shift", List.of())) {
            List<String> parts = nameAndValue("shift", shift, "limit=-2");
            options = options.withShift(parts.get(0), parts.get(1));
        }
        return options;
    }

    /** What a supplier gives, whose refusal is the fault of a parameter and not of the dossier. */
    static <T> T asked(Supplier<T> lookUp) {
        try {
            return lookUp.get();
        } catch (BadInputException bad) {
            throw new Refusal(HttpStatus.BAD_REQUEST, bad);
        }
    }

    @Nullable
    LocalDate date() {
        String text = optional("date");
        return text == null ? null : day("date", text);
    }

    /** Days with commas between them. */
    List<LocalDate> dates() {
        return Stream.of(required("dates").split(",", -1))
                .map(text -> day("dates", text))
                .toList();
    }

    private static LocalDate day(String name, String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw unfit(name, "a date such as 2025-03-10", text);
        }
    }

    @Nullable
    Integer wholeNumber(String name) {
        String text = optional(name);
        if (text != null && !text.matches("\\d{1,9}")) {
            throw unfit(name, "a whole number", text);
        }
        return text == null ? null : Integer.valueOf(text);
    }

    <E extends Enum<E>> Optional<E> choice(String name, Class<E> type) {
        List<E> all = List.of(type.getEnumConstants());
        return Optional.ofNullable(optional(name))
                .map(text -> all.stream()
                        .filter(each -> each.name().equalsIgnoreCase(text))
                        .findFirst()
                        .orElseThrow(() -> unfit(name, "one of " + all, text)));
    }

    private boolean flag(String name) {
        String text = Objects.requireNonNullElse(optional(name), "false");
        if (!text.equals("true") && !text.equals("false")) {
            throw unfit(name, "true or false", text);
        }
        return text.equals("true");
    }

    private static List<String> nameAndValue(String parameter, String text, String example) {
        List<String> parts = List.of(text.split("=", 2));
        if (parts.size() < 2 || parts.get(0).isBlank()) {
            throw unfit(parameter, "a name and a value, as in " + example, text);
        }
        return parts;
    }

    private static Refusal unfit(String name, String expected, @Nullable String found) {
        return Refusal.badRequest(name + ": expected " + expected + ", but found '" + found + "'");
    }
}
