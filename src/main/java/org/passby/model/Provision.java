package org.passby.model;

/**
 * One rule, as an edition has it.
 *
 * @param clause the id of the clause that holds the rule
 * @param rule the rule's name
 * @param paragraph where the edition has it, such as {@code Annex 3, 3.1.2.1.4.1}
 * @param evidence how well it is attested in that edition
 * @param says what it does, in one plain sentence
 * @param ruling the choice that this project made where the text is silent or garbled; empty if none
 * @param file the rule's file, such as {@code rules/r51/02/s4/acceleration-cap.drl}
 * @param line the line on which the rule starts
 */
public record Provision(
        String clause,
        String rule,
        String paragraph,
        Evidence evidence,
        String says,
        String ruling,
        String file,
        int line) {}
