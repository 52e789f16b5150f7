package org.passby.document;

import java.util.List;
import java.util.stream.Stream;

/** The words for left and right, in headers and in cells. They stand in pairs, so that no side lacks a form. */
public final class Sides {
    private static final List<String> PAIRS = List.of(
            "left/right lhs/rhs leftside/rightside lefthand/righthand lefthandside/righthandside",
            "links/rechts linke/rechte linker/rechter linkes/rechtes",
            "gauche/droite gauche/droit àgauche/àdroite degauche/dedroite",
            "слева/справа лево/право левый/правый левая/правая левое/правое",
            "左/右 左侧/右侧 左側/右側");

    private Sides() {}

    /** The words for the left side, folded as {@link Spellings#folded} does it. */
    public static List<String> left() {
        return side(0);
    }

    /** The words for the right side, each in the place of its twin in {@link #left}. */
    public static List<String> right() {
        return side(1);
    }

    private static List<String> side(int half) {
        return PAIRS.stream()
                .flatMap(language -> Stream.of(language.split(" ")))
                .map(pair -> pair.split("/", 2)[half])
                .toList();
    }
}
