package org.passby.model;

import org.jspecify.annotations.Nullable;
import org.passby.facts.Margin;
import org.passby.facts.Status;

/**
 * A finding, with the rule that made it.
 *
 * @param test the key of the dossier's section that it is about
 * @param status what it says of its requirement
 * @param message a whole sentence
 * @param margin the value that was held against a limit, if one was
 * @param outstanding whether it names something that an approval still needs
 * @param provision the rule that made it
 */
public record Assessment(
        String test,
        Status status,
        String message,
        @Nullable Margin margin,
        boolean outstanding,
        Provision provision) {}
