package org.passby.edition;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Dossier;
import org.passby.facts.Keys;
import org.passby.facts.Vehicle;
import org.passby.model.BadInputException;
import org.passby.model.EditionInfo;
import org.passby.model.Fault;
import org.passby.model.Standing;

/** Picks the edition for a dossier, from what it names and from the manifests' dates. */
public final class EditionChoice {
    /** An edition, and what a reader has to know about its choice. */
    public record Chosen(String id, List<String> notes) {}

    private final Catalogue catalogue;
    /** For each regulation, its editions in force, oldest first. */
    private final List<List<Manifest>> regulations = new ArrayList<>();

    /** A chooser among the editions of a catalogue. */
    public EditionChoice(Catalogue catalogue) {
        this.catalogue = catalogue;
        List<Manifest> regulation = new ArrayList<>();
        for (Amendment amendment : catalogue.amendments()) {
            if (amendment.manifest().standing() == Standing.IN_FORCE) {
                if (amendment.manifest().amends() == null) {
                    regulation = new ArrayList<>();
                    regulations.add(regulation);
                }
                regulation.add(amendment.manifest());
            }
        }
    }

    /**
     * The edition asked for, else the one that the dossier names, else the latest that applies on its date.
     *
     * @throws BadInputException if that edition does not exist or does not cover the vehicle
     */
    public Chosen choose(Dossier dossier, @Nullable String asked) {
        String named = asked == null ? dossier.edition() : asked;
        if (named == null) {
            return byDate(dossier, regulationOf(dossier));
        }
        EditionInfo edition = named(dossier, named, asked == null);
        Vehicle vehicle = dossier.vehicle();
        if (vehicle != null && !edition.categories().contains(vehicle.category())) {
            List<Manifest> right = regulationOf(dossier);
            LocalDate date = dossier.approvalDate();
            boolean dated = date != null && isInForce(right.get(0), date);
            String id = dated
                    ? byDate(dossier, right).id()
                    : right.get(right.size() - 1).id();
            throw refusal(
                    dossier,
                    "edition",
                    named + " does not cover category " + vehicle.category() + "; check it against " + id);
        }
        List<String> notes = new ArrayList<>();
        noteLaterAmendments(catalogue.amendment(named).manifest(), dossier.approvalDate(), notes);
        return new Chosen(named, notes);
    }

    private EditionInfo named(Dossier dossier, String id, boolean byDossier) {
        try {
            return catalogue.edition(id).info();
        } catch (BadInputException e) {
            throw byDossier ? refusal(dossier, "edition", e.faults().get(0).message()) : e;
        }
    }

    private List<Manifest> regulationOf(Dossier dossier) {
        Vehicle vehicle = dossier.vehicle();
        for (List<Manifest> regulation : regulations) {
            Manifest first = regulation.get(0);
            boolean covers = vehicle == null
                    ? !Collections.disjoint(
                            first.withoutVehicle(), Keys.stated(dossier).keySet())
                    : first.categories().contains(vehicle.category());
            if (covers) {
                return regulation;
            }
        }
        throw vehicle == null
                ? refusal(dossier, "vehicle", "is required, since its category decides which regulation applies")
                : refusal(dossier, "vehicle.category", "no edition covers category " + vehicle.category());
    }

    private static Chosen byDate(Dossier dossier, List<Manifest> regulation) {
        LocalDate date = dossier.approvalDate();
        Manifest latest = regulation.get(regulation.size() - 1);
        List<String> notes = new ArrayList<>();
        if (date == null) {
            notes.add("The dossier names no edition and no approval_date, so the latest edition was taken.");
            noteLaterAmendments(latest, null, notes);
            return new Chosen(latest.id(), notes);
        }
        for (int i = regulation.size() - 1; i >= 0; i--) {
            Manifest edition = regulation.get(i);
            if (isInForce(edition, date)) {
                LocalDate first = dossier.firstApprovalDate();
                Manifest.Extensions extensions = edition.extensions();
                if (first == null
                        || extensions == null
                        || isInForce(edition, first)
                        || extensions.applies(first, date)) {
                    noteLaterAmendments(latest, date, notes);
                    return new Chosen(edition.id(), notes);
                }
                notes.add(edition.id() + " does not apply to this extension of an approval of " + first + " ("
                        + extensions.paragraph() + ").");
            }
        }
        Manifest earliest = regulation.get(0);
        throw refusal(
                dossier,
                "approval_date",
                "no encoded edition was in force on " + date + "; the first, " + earliest.id() + ", dates from "
                        + earliest.inForce());
    }

    private static void noteLaterAmendments(Manifest edition, @Nullable LocalDate date, List<String> notes) {
        String note = edition.laterAmendments();
        if (note != null && (date == null || isInForce(edition, date.minusDays(1)))) {
            notes.add(note);
        }
    }

    private static boolean isInForce(Manifest edition, LocalDate day) {
        LocalDate from = edition.inForce();
        return from != null && !day.isBefore(from);
    }

    private static BadInputException refusal(Dossier dossier, String key, String message) {
        return new BadInputException(List.of(new Fault(dossier.source().name(), 0, key, message)));
    }
}
