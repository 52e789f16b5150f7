package org.passby;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.passby.facts.Dossier;
import org.passby.model.CheckOptions;
import org.passby.model.Headroom;
import org.passby.report.json.JsonWriter;
import org.passby.whatif.headroom.HeadroomJson;
import org.passby.whatif.headroom.HeadroomPage;
import org.passby.whatif.headroom.HeadroomSearch;

/** Finds how far a dossier is from another verdict, by running the rules on changed copies of it. */
public final class Headrooms {
    private Headrooms() {}

    /** The headroom of a dossier, which takes some hundreds of checks. It throws as {@link Checker#check} does. */
    public static Headroom of(Checker checker, Dossier dossier, CheckOptions options) {
        return HeadroomSearch.of(checker.engine(), dossier, options, searches -> {
            List<Headroom.Figure> figures = new ArrayList<>();
            Batches.map(searches.stream(), Supplier::get, figures::add);
            return figures;
        });
    }

    /** The headroom for a terminal. */
    public static String text(Headroom headroom) {
        return HeadroomPage.of(headroom).text();
    }

    /** The headroom as indented JSON. */
    public static String json(Headroom headroom) {
        return JsonWriter.indented(HeadroomJson.of(headroom));
    }
}
