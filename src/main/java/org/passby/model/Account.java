package org.passby.model;

/**
 * Why a paragraph of a UN document has no rule that cites it.
 *
 * @param paragraph the paragraph, or a whole annex
 * @param reason the reason; for a paragraph that other clauses encode, their ids
 */
public record Account(String paragraph, String reason) {}
