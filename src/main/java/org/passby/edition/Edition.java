package org.passby.edition;

import java.util.Map;
import org.passby.model.EditionInfo;

/**
 * A resolved edition.
 *
 * @param info what the public API tells of it
 * @param clauses its clauses, by id, in the order in which its amendments brought them
 */
public record Edition(EditionInfo info, Map<String, Clause> clauses) {
    /** The edition's id. */
    public String id() {
        return info.id();
    }
}
