package org.passby.document;

/** How large an input may be. The limits keep a refusal within two seconds and a small heap. */
public final class Limits {
    /** Bytes in a dossier, a table or one line of a batch. */
    public static final int BYTES = 10 * 1024 * 1024;

    /** Characters in one row of a register. */
    public static final int LETTERS_IN_A_ROW = 1_000_000;

    /** Bytes in an unpacked workbook. */
    public static final int UNPACKED_BYTES = 100 * 1024 * 1024;

    /** Runs in a dossier, and entries in any one list. */
    public static final int RUNS = 5_000;

    /** Rows of a table among which its header is looked for. */
    public static final int ROWS_ABOVE_HEADER = 200;

    /** Lists and sections inside one another. */
    public static final int DEPTH = 32;

    /** Digits in a number, when it is written out. */
    public static final int DIGITS = 30;

    /** Values in a document, with its aliases written out: room for every key of the most runs allowed. */
    public static final int VALUES = 150_000;

    /** The refusal of a file beyond {@link #BYTES}. */
    public static final String TOO_LARGE = "larger than the limit of 10 MB";

    /** The refusal of a dossier beyond {@link #RUNS}. */
    public static final String TOO_MANY_RUNS = "more than the limit of 5,000 runs";

    private Limits() {}
}
