package org.passby.model;

import org.jspecify.annotations.Nullable;

/**
 * An entry of an edition's glossary of quantities.
 *
 * @param name the symbol that rules and reports use
 * @param means what it is, as a short phrase
 * @param unit its unit; empty if it has none
 * @param decimals how many decimals reports show; {@code null} for the value as it is
 * @param reported whether a report's results list it
 */
public record Term(
        String name, String means, String unit, @Nullable Integer decimals, boolean reported) {}
