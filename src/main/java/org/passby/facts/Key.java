package org.passby.facts;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a record component as a key of a file. Readers, reports, templates and the JSON Schema all go by it.
 *
 * <p>The bounds say what is physically possible and what is usual, never what a regulation allows.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Key {
    /** What the key holds, as a short phrase. */
    String value();

    /** The key's spelling, where it is not the component's name in snake case. */
    String name() default "";

    /** Whether a file without this key is refused. */
    boolean required() default false;

    /** The lowest and highest possible number, both included; any other is an error. */
    double[] possible() default {};

    /** The lowest and highest usual number, both included; any other draws a warning. */
    double[] likely() default {};

    /** The unit of a number. */
    String unit() default "";

    /** What heads its column or its section in a report, where that is not its name without the unit. */
    String label() default "";

    /**
     * Other headers that stand for it in a table. A word in angle brackets, such as {@code <speed>}, stands for that
     * word in every language that tables are read in, and {@code +} joins two words in either order.
     */
    String[] headers() default {};

    /** The only words or numbers that a text or a number can be; empty for any. */
    String[] among() default {};

    /** The sections that take this key, for a record that several sections share; empty for all of them. */
    String[] onlyIn() default {};
}
