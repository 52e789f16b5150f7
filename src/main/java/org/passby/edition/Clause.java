package org.passby.edition;

import java.util.List;
import org.passby.model.Provision;

/**
 * A clause as one edition has it: a wording, cited in that edition's numbering.
 *
 * @param provisions one for each of the wording's rules, in the same order
 */
public record Clause(Wording wording, List<Provision> provisions) {
    /** The clause's id. */
    public String id() {
        return wording.clause();
    }

    /** The paragraph of its first rule, which stands for the clause. */
    public String paragraph() {
        return provisions.isEmpty() ? "" : provisions.get(0).paragraph();
    }
}
