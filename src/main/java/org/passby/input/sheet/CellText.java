package org.passby.input.sheet;

import java.util.Set;

/** Joins the pieces of a cell's text. A raised or lowered digit stays so, and never joins the number beside it. */
final class CellText {
    private final XmlPart xml;
    private final StringBuilder plain = new StringBuilder();
    private final StringBuilder shown = new StringBuilder();
    private Set<CellMark> marks = Set.of();
    private boolean onTheLine;

    /** Where a piece stands, and its digits there. */
    enum Height {
        LINE("0123456789"),
        RAISED("⁰¹²³⁴⁵⁶⁷⁸⁹"),
        LOWERED("₀₁₂₃₄₅₆₇₈₉");

        private final String digits;

        Height(String digits) {
            this.digits = digits;
        }
    }

    CellText(XmlPart xml) {
        this.xml = xml;
    }

    void add(String piece, Set<CellMark> own, Height height) {
        xml.append(plain, piece);
        for (int i = 0; i < piece.length(); i++) {
            char letter = piece.charAt(i);
            shown.append((letter >= '0' && letter <= '9') ? height.digits.charAt(letter - '0') : letter);
        }
        if (!piece.isBlank()) {
            marks = CellMark.both(marks, own);
            onTheLine |= height == Height.LINE;
        }
    }

    SheetCell cell() {
        return SheetCell.of((onTheLine ? shown : plain).toString()).with(marks);
    }
}
