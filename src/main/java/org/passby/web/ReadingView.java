package org.passby.web;

import java.util.List;
import org.passby.Checker;
import org.passby.model.Transcript;

/**
 * What the workbench gets for a file that it cannot edit as it is.
 *
 * @param fleet whether the file holds several dossiers, of which none was asked for
 * @param text the dossier in YAML
 * @param notes what was left out
 */
record ReadingView(boolean fleet, String text, List<String> notes) {
    /** The one dossier of some files, or the dossier of a batch whose number is asked for, from 1. */
    static ReadingView of(Call call, Checker checker) {
        Integer number = call.query().wholeNumber("number");
        Uploads fleet = call.fleet(checker);
        if (number == null && fleet.isBatch()) {
            return new ReadingView(true, "", List.of());
        }
        Transcript transcript = number == null ? call.uploads(checker).transcript(1) : fleet.transcript(number);
        return new ReadingView(false, transcript.yaml(), transcript.leftOut());
    }
}
