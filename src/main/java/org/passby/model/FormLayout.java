package org.passby.model;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Key;

/** A form, as a manifest declares it. */
public record FormLayout(
        @Key(value = "its heading", required = true) String title,

        @Key(value = "the text whose item numbers it follows", required = true)
        String source,

        @Key("where in the report it stands; on a sheet of its own if left out") @Nullable
        Place place,

        @Key("what has to hold for it to be printed") List<String> when,
        @Key("the sentences that stand above its items") List<String> statements,
        @Key(value = "its lines, in order", required = true) List<Item> items) {

    private static final Pattern DETAIL = Pattern.compile("\\bdetails\\.(\\w+)");

    /** The texts that are filled in: its statements, and its items' values. */
    public Stream<String> texts() {
        return Stream.concat(statements.stream(), items.stream().flatMap(item -> item.value().stream()));
    }

    /** The names under the dossier's {@code details} that it asks for, in its order. */
    public List<String> details() {
        return texts().flatMap(text -> DETAIL.matcher(text).results())
                .map(name -> name.group(1))
                .toList();
    }

    /** One line of a form: a heading, an entry or a line to sign. */
    public record Item(
            @Key("its number") @Nullable String item,
            @Key("a heading's words") @Nullable String heading,
            @Key("what an entry asks for") @Nullable String label,

            @Key("the words beside a line to sign") @Nullable
            String signature,

            @Key("the name or the text that fills an entry; several are joined by commas")
            List<String> value,

            @Key("a test, a dot, and a place among the gears that it selected") @Nullable
            String gear,

            @Key("the table whose rows give the value") @Nullable
            String rows,

            @Key("how those rows are shown; lines if left out") @Nullable
            Gathering as,

            @Key("what has to hold for a value to be entered, or for a row")
            List<String> where,

            @Key("only the rows that the result was made from")
            boolean counted) {

        public Item {
            if ((heading == null ? 0 : 1) + (label == null ? 0 : 1) + (signature == null ? 0 : 1) != 1) {
                throw new IllegalArgumentException("expected one of heading, label and signature");
            }
            if (label == null && !value.isEmpty()) {
                throw new IllegalArgumentException("only an item with a label has a value");
            }
            if (rows == null && (as != null || counted)) {
                throw new IllegalArgumentException("as and counted need rows");
            }
        }
    }

    /** A place on the report's own sheets. */
    public enum Place {
        /** Between the title and the verdict. */
        HEAD,
        /** After the last table. */
        FOOT
    }

    /** How the rows of a table make one entry. */
    public enum Gathering {
        /** A line for each row, after its name. */
        LINES,
        /** The different values, one after another. */
        LIST,
        /** The mean of each number. */
        MEAN
    }
}
