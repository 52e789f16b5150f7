package org.passby.drl;

import java.lang.reflect.Executable;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.passby.facts.Keys;

/** Drools' generator takes some calls for its own: those of a few names, and of any part of two others, such as x or beta. */
public final class Accessors {
    private static final Set<String> OF_DROOLS = Set.of("expr", "bind", "from", "reactiveFrom", "execute");
    private static final String IN_PART = "alphaIndexedBy betaIndexedBy";

    private Accessors() {}

    /** The name under which a declared record has to offer a key to Drools. */
    public static String forDrools(String accessor) {
        return OF_DROOLS.contains(accessor) || IN_PART.contains(accessor)
                ? "get" + StringUtils.capitalize(accessor)
                : accessor;
    }

    static String nameOf(Executable accessor) {
        return Keys.isDeclared(accessor.getDeclaringClass()) ? forDrools(accessor.getName()) : accessor.getName();
    }
}
