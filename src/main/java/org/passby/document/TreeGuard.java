package org.passby.document;

import java.util.List;
import org.passby.model.BadInputException;
import org.passby.model.Fault;

/** Holds a tree to the {@link Limits} while a parser grows it, and words the parser's refusals. */
final class TreeGuard {
    final Trail trail = new Trail();
    private final String file;
    private int values;

    TreeGuard(String file) {
        this.file = file;
    }

    int values() {
        return values;
    }

    void count(int more, int line) {
        values += more;
        if (values > Limits.VALUES) {
            throw refusal(line, "more than the limit of 150,000 values, counting what aliases repeat");
        }
    }

    /** Checks a list or section that starts here and is itself so many levels deep. */
    void checkDepth(int levels, int line) {
        if (trail.depth() + levels > Limits.DEPTH) {
            throw refusal(line, "nested deeper than the limit of 32 levels");
        }
    }

    void checkLength(int entries, int line) {
        if (entries > Limits.RUNS) {
            throw refusal(line, Limits.TOO_MANY_RUNS + " or other entries in a list");
        }
    }

    BadInputException refusal(int line, String message) {
        return new BadInputException(List.of(new Fault(file, line, trail.toString(), message)));
    }
}
