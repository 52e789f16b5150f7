package org.passby.model;

/**
 * A value that two editions work out differently for one dossier.
 *
 * @param name its symbol, with its gear and side if it has them
 * @param before the value under the first edition; empty if that did not work it out
 * @param after the value under the second edition; empty if that did not work it out
 * @param unit its unit; empty if it has none
 */
public record Shift(String name, String before, String after, String unit) {}
