package org.passby.input.sheet;

/** A line that cannot be cut into cells. Reading can go on with the next. */
final class BrokenRow extends Exception {
    private static final long serialVersionUID = 1;

    final int line;

    BrokenRow(int line, String why) {
        super(why, null, false, false);
        this.line = line;
    }

    String why() {
        return String.valueOf(getMessage());
    }
}
