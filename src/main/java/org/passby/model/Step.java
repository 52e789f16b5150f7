package org.passby.model;

import java.util.List;

/**
 * One firing of a rule: what it read, and one fact that it made.
 *
 * @param fact the fact made
 * @param provision the rule
 * @param inputs the facts and dossier records that the rule matched
 * @param keys the dossier's keys that the rule names, such as {@code rated_power_kw}
 */
public record Step(Object fact, Provision provision, List<Object> inputs, List<String> keys) {}
