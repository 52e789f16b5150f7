package org.passby.authoring.syntax;

import org.passby.edition.RuleFile;
import org.passby.edition.Wording;
import org.passby.model.Problem;

/** A rule file cannot be taken apart. */
public final class SyntaxException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    SyntaxException(Wording wording, int position, String message, String mend) {
        super(message);
        int line = RuleFile.lineAt(wording.text(), position);
        this.problem = new Problem(wording.file(), line, ClauseText.lineOf(wording, line), message, mend);
    }

    /** What is wrong, and where. */
    public Problem problem() {
        return problem;
    }
}
