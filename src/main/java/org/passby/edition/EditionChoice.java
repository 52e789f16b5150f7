package org.passby.edition;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Dossier;
import org.passby.facts.Keys;
import org.passby.facts.OwnKeys;
import org.passby.facts.TestSection;
import org.passby.facts.Vehicle;
import org.passby.model.BadInputException;
import org.passby.model.EditionInfo;
import org.passby.model.Fault;
import org.passby.model.Report;
import org.passby.model.Standing;

/** Picks the edition for a dossier, from what it names and from the manifests' dates. */
public final class EditionChoice {
    /** An edition, and what a reader has to know about its choice. */
    public record Chosen(String id, List<String> notes, List<String> warnings) {
        /** A choice that gives no cause for doubt. */
        public Chosen(String id, List<String> notes) {
            this(id, notes, List.of());
        }
    }

    private final Catalogue catalogue;
    private final Map<String, Regulation> regulations;
    private final List<String> caveats;

    /** A chooser among the editions of a catalogue. */
    public EditionChoice(Catalogue catalogue) {
        this(catalogue, List.of(), List.of());
    }

    private EditionChoice(Catalogue catalogue, List<Amendment> adopted, List<String> caveats) {
        this.catalogue = catalogue;
        this.regulations = Regulation.allOf(catalogue, adopted);
        this.caveats = caveats;
    }

    /**
     * A chooser for which a draft, and those that it amends, are law from their dates.
     *
     * @throws BadInputException if there is no such draft, or it has no date
     */
    public EditionChoice adopting(String draft) {
        Manifest manifest = catalogue.amendment(draft).manifest();
        if (manifest.standing() != Standing.DRAFT || manifest.inForce() == null) {
            String message = "expected a draft whose manifest states in_force, but found " + draft;
            throw new BadInputException(List.of(new Fault("", 0, "adopted", message)));
        }
        String caveat = "Dates choose editions as if " + draft + " were in force from " + manifest.inForce()
                + ". It is a draft, and not law.";
        return new EditionChoice(catalogue, catalogue.line(draft), List.of(caveat));
    }

    /**
     * The edition asked for, else the one that the dossier names, else the latest of its regulation on its date.
     *
     * @throws BadInputException if that edition does not exist or does not cover the vehicle
     */
    public Chosen choose(Dossier dossier, @Nullable String asked) {
        Regulation stated = statedRegulation(dossier);
        String named = asked == null ? dossier.edition() : asked;
        if (named == null) {
            Regulation regulation = stated == null ? defaultFor(dossier) : stated;
            Chosen chosen = byDate(dossier, regulation);
            requireCover(dossier, catalogue.edition(chosen.id()).info(), "regulation");
            return chosen;
        }
        EditionInfo edition = named(dossier, named, asked == null);
        if (asked == null && stated != null && !stated.id().equals(edition.regulation())) {
            throw refusal(
                    dossier,
                    "edition",
                    named + " is an edition of " + edition.regulation() + ", but the dossier's regulation is "
                            + stated.id());
        }
        requireCover(dossier, edition, "edition");
        Regulation regulation = Objects.requireNonNull(regulations.get(edition.regulation()));
        List<String> notes = new ArrayList<>(caveats);
        noteForTheDate(catalogue.amendment(named).manifest(), regulation.dateOf(dossier), notes);
        List<String> warnings = new ArrayList<>();
        String later =
                laterEdition(dossier, regulation, catalogue.amendment(named).manifest());
        if (later != null) {
            String due = Report.OVERTAKEN + later + ".";
            if (asked == null) {
                warnings.add("The dossier names " + named + ", but its date, " + regulation.dateOf(dossier) + due);
            } else {
                // With the date in it, no two vehicles of a fleet would have the same note.
                notes.add(named + " was asked for, but the dossier, by its date" + due);
            }
        }
        return new Chosen(named, notes, warnings);
    }

    // An edition that was copied from an older dossier would otherwise hold a vehicle to old law unseen.
    private @Nullable String laterEdition(Dossier dossier, Regulation regulation, Manifest named) {
        LocalDate date = regulation.dateOf(dossier);
        List<String> ids = regulation.editions().stream().map(Manifest::id).toList();
        if (date == null || !ids.contains(named.id()) || !Regulation.isInForce(named, date)) {
            return null;
        }
        String due = byDate(dossier, regulation).id();
        return ids.indexOf(due) > ids.indexOf(named.id()) ? due : null;
    }

    private @Nullable Regulation statedRegulation(Dossier dossier) {
        String id = dossier.regulation();
        Regulation regulation = id == null ? null : regulations.get(id);
        if (id != null && regulation == null) {
            throw refusal(
                    dossier,
                    "regulation",
                    "there is no regulation \"" + id + "\"; expected one of "
                            + String.join(", ", regulations.keySet()));
        }
        return regulation;
    }

    private EditionInfo named(Dossier dossier, String id, boolean byDossier) {
        try {
            return catalogue.edition(id).info();
        } catch (BadInputException e) {
            throw byDossier ? refusal(dossier, "edition", e.faults().get(0).message()) : e;
        }
    }

    private void requireCover(Dossier dossier, EditionInfo edition, String key) {
        Vehicle vehicle = dossier.vehicle();
        if (vehicle == null || edition.covers(dossier)) {
            return;
        }
        String complaint = edition.id() + " does not cover category " + vehicle.category();
        for (Regulation right : regulations.values()) {
            if (right.isDefaultFor(dossier)) {
                boolean dated = Regulation.isInForce(right.first(), right.dateOf(dossier));
                String id = dated ? byDate(dossier, right).id() : right.first().id();
                throw refusal(dossier, key, complaint + "; check it against " + id);
            }
        }
        throw refusal(dossier, key, complaint);
    }

    private Regulation defaultFor(Dossier dossier) {
        Set<String> own = Keys.stated((Record) dossier.own()).keySet();
        own.removeIf(key -> isBuiltIn(Objects.requireNonNull(Keys.valueAt(dossier, key))));
        if (!own.isEmpty()) {
            return declaring(dossier, own);
        }
        for (Regulation regulation : regulations.values()) {
            if (regulation.isDefaultFor(dossier)) {
                return regulation;
            }
        }
        Vehicle vehicle = dossier.vehicle();
        throw vehicle == null
                ? refusal(dossier, "vehicle", "is required, since its category decides which regulation applies")
                : refusal(dossier, "vehicle.category", "no edition covers category " + vehicle.category());
    }

    private static boolean isBuiltIn(Object section) {
        return section.getClass().getPackageName().equals(OwnKeys.BUILT_IN);
    }

    // Left to its category, such a dossier could comply with its own test unjudged.
    private Regulation declaring(Dossier dossier, Set<String> sections) {
        List<Regulation> declaring = regulations.values().stream()
                .filter(regulation -> regulation.declaresAny(sections, dossier))
                .toList();
        boolean alone = regulations.values().stream().noneMatch(other -> other.isDefaultFor(dossier))
                || Keys.stated(dossier).entrySet().stream()
                        .allMatch(key -> !(key.getValue() instanceof TestSection) || sections.contains(key.getKey()));
        if (declaring.size() == 1 && alone) {
            return declaring.get(0);
        }
        List<String> editions = catalogue.amendments().stream()
                .filter(each -> !Collections.disjoint(each.manifest().tests().keySet(), sections)
                        || !Collections.disjoint(each.manifest().sections().keySet(), sections))
                .map(Amendment::id)
                .toList();
        throw refusal(
                dossier,
                "edition",
                "is required, or else regulation, since the dossier holds " + String.join(", ", sections)
                        + ", as declared by " + String.join(", ", editions));
    }

    private Chosen byDate(Dossier dossier, Regulation regulation) {
        LocalDate date = regulation.dateOf(dossier);
        List<Manifest> editions = regulation.editions();
        List<String> notes = new ArrayList<>(caveats);
        int open = openTo(dossier, regulation, notes);
        if (date == null && open == editions.size() && regulation.latest().inForce() != null) {
            notes.add("The dossier names no edition and no " + regulation.dateKey()
                    + ", so the latest edition was taken.");
        }
        for (int i = open - 1; i >= 0; i--) {
            Manifest edition = editions.get(i);
            if (Regulation.isInForce(edition, date) && !waitsFor(dossier, edition, date, notes)) {
                noteForTheDate(edition, date, notes);
                if (date != null && i < editions.size() - 1) {
                    noteLaterAmendments(regulation.latest(), date, notes);
                }
                return new Chosen(edition.id(), notes);
            }
        }
        Manifest earliest = regulation.first();
        throw refusal(
                dossier,
                regulation.dateKeyOf(dossier),
                "no encoded edition was in force on " + date + "; the first, " + earliest.id() + ", dates from "
                        + earliest.inForce());
    }

    /** How many of the editions a dossier can fall under: all, unless it may keep an older series or an older test. */
    private int openTo(Dossier dossier, Regulation regulation, List<String> notes) {
        LocalDate date = regulation.dateOf(dossier);
        List<Manifest> editions = regulation.editions();
        for (int i = 1; i < editions.size(); i++) {
            if (staysBefore(dossier, editions.get(i), date, notes)) {
                return i;
            }
            for (Manifest.Succession succession : editions.get(i).supersedes()) {
                LocalDate from = succession.from();
                if (from != null
                        && Regulation.isInForce(editions.get(i), date)
                        && keeps(dossier, succession, from, date)) {
                    String why =
                            date == null ? "names no edition and no " + regulation.dateKey() : "dates from " + date;
                    notes.add("The dossier " + why + ", and holds no "
                            + succession.by().get(0) + ", so "
                            + editions.get(i - 1).id() + " was taken. From " + from + " an approval needs "
                            + succession.by().get(0) + ", as " + editions.get(i).id() + " has it.");
                    return i;
                }
            }
        }
        return editions.size();
    }

    private boolean staysBefore(Dossier dossier, Manifest edition, @Nullable LocalDate date, List<String> notes) {
        Manifest.NewSeries series = edition.series();
        LocalDate first = dossier.firstApprovalDate() == null ? date : dossier.firstApprovalDate();
        if (series == null || first == null || !Regulation.isInForce(edition, date)) {
            return false;
        }
        boolean optional = series.requiredFrom() != null && first.isBefore(series.requiredFrom());
        if (Regulation.isInForce(edition, first) && !(optional && holdsOnlyFormerTest(dossier, edition))) {
            return false;
        }
        notes.add("This approval was first granted on " + first + ", and stays under the series before " + edition.id()
                + " (" + series.paragraph() + ").");
        return true;
    }

    private boolean holdsOnlyFormerTest(Dossier dossier, Manifest edition) {
        Set<String> sections = Keys.stated(dossier).keySet();
        return catalogue.edition(edition.id()).info().formerTests().stream()
                .anyMatch(former ->
                        sections.contains(former.test()) && Collections.disjoint(sections, former.successors()));
    }

    private static boolean keeps(
            Dossier dossier, Manifest.Succession succession, LocalDate from, @Nullable LocalDate date) {
        Set<String> sections = Keys.stated(dossier).keySet();
        return Collections.disjoint(sections, succession.by())
                && (date == null || (date.isBefore(from) && sections.contains(succession.test())));
    }

    private static boolean waitsFor(Dossier dossier, Manifest edition, @Nullable LocalDate date, List<String> notes) {
        LocalDate first = dossier.firstApprovalDate();
        Manifest.Extensions extensions = edition.extensions();
        if (date == null
                || first == null
                || extensions == null
                || Regulation.isInForce(edition, first)
                || extensions.applies(first, date)) {
            return false;
        }
        notes.add(edition.id() + " does not apply to this extension of an approval of " + first + " ("
                + extensions.paragraph() + ").");
        return true;
    }

    private static void noteForTheDate(Manifest edition, @Nullable LocalDate date, List<String> notes) {
        noteLaterAmendments(edition, date, notes);
        for (Manifest.DatedNote note : edition.datedNotes()) {
            if (note.holdsOn(date)) {
                notes.add(note.says());
            }
        }
    }

    private static void noteLaterAmendments(Manifest edition, @Nullable LocalDate date, List<String> notes) {
        String note = edition.laterAmendments();
        if (note != null && Regulation.isInForce(edition, date == null ? null : date.minusDays(1))) {
            notes.add(note);
        }
    }

    private static BadInputException refusal(Dossier dossier, String key, String message) {
        return new BadInputException(List.of(new Fault(dossier.source().name(), 0, key, message)));
    }
}
