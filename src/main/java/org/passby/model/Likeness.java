package org.passby.model;

import java.util.List;
import java.util.Map;

/**
 * What a row of a register shares with like rows, and what is its own.
 *
 * @param table stands for the table, and is equal for all its rows
 * @param cells equal for two of its rows only if their dossiers agree in all that counts
 * @param own its values for the keys that do not count, by their dotted names
 * @param place what its dossier goes by without an id
 * @param warnings those on the table, which its dossier has too
 */
public record Likeness(Object table, String cells, Map<String, Object> own, String place, List<String> warnings) {}
