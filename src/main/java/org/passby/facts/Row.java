package org.passby.facts;

/** One entry of a section's list: a run, a reading, a core. The reader fills in both components. */
public interface Row extends Keyed {
    /** The key of the section that holds the entry, such as {@code pass_by}. */
    String section();

    /** The entry's place in its list, from 1. */
    int number();

    /** How a report names the entry. */
    default String label() {
        return "run " + number();
    }
}
