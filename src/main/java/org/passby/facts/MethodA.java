package org.passby.facts;

import java.util.List;

/** The test in motion by R51's Method A, or by R41. */
public record MethodA(@Key("the runs, in driving order") List<Run> runs) implements TestSection {}
