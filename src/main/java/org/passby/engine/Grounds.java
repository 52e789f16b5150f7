package org.passby.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.drools.core.reteoo.RightTuple;
import org.drools.core.reteoo.TupleImpl;
import org.passby.facts.Series;

/** Reads from a match the facts that it rests on. */
final class Grounds {
    private Grounds() {}

    static List<Object> of(TupleImpl match) {
        List<Object> facts = new ArrayList<>();
        add(match, facts);
        return facts;
    }

    private static void add(TupleImpl match, List<Object> facts) {
        flatten(match.toObjects(false), facts);
        // A query's answer holds only its arguments. Drools keeps what the query matched beside it.
        for (TupleImpl link = match; link != null; link = link.getLeftParent()) {
            if (link.getRightParent() instanceof RightTuple answer
                    && answer.getBlocked() != null
                    && answer.getFactHandle().getObject() instanceof Object[]) {
                add(answer.getBlocked(), facts);
            }
        }
    }

    // What a rule collected or grouped arrives as lists and arrays, beside Drools' own start fact.
    private static void flatten(Object[] objects, List<Object> facts) {
        for (Object object : objects) {
            if (object instanceof Record) {
                if (!(object instanceof Series)) {
                    facts.add(object);
                }
            } else if (object instanceof Collection<?> collected) {
                flatten(collected.toArray(), facts);
            } else if (object instanceof Object[] grouped) {
                flatten(grouped, facts);
            } else if (object != null && isDeclared(object)) {
                facts.add(object);
            }
        }
    }

    // A rule file's own types are compiled into its package.
    private static boolean isDeclared(Object object) {
        return object.getClass().getName().startsWith("rules.");
    }
}
