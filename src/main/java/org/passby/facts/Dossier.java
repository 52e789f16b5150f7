package org.passby.facts;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One vehicle and the tests made on it.
 *
 * @param own the sections that manifests declare, whose keys stand beside the others in a file
 */
public record Dossier(
        Source source,

        @Key(
                value = "version of the dossier format",
                possible = {1, 1})
        @Nullable
        Integer format,

        @Key(
                value = "your name for the dossier",
                headers = {"vehicle id", "dossier id"})
        @Nullable
        String id,

        @Key("regulation whose editions the dates choose among; goes by the category if left out") @Nullable
        String regulation,

        @Key("edition to check against; chosen by date if left out") @Nullable
        String edition,

        @Key("date of the approval or extension") @Nullable LocalDate approvalDate,

        @Key("for an extension, the date of the first approval") @Nullable
        LocalDate firstApprovalDate,

        @Key("date of the vehicle's first registration") @Nullable
        LocalDate registrationDate,

        @Key(
                value = "phase of the limits, if later than that of the date",
                possible = {1, 9})
        @Nullable
        Integer phase,

        @Key("an approval for national use, which may keep an earlier phase") @Nullable
        Boolean nationalApproval,

        @Key("day of the tests") @Nullable LocalDate testDate,

        @Key("the figures are simulated; every report then says so") @Nullable
        Boolean simulated,

        @Key("names and other text for the report; by name") Map<String, String> details,

        @Key(
                value = "how many vehicles it stands for in a fleet; 1 if left out",
                possible = {0, 1_000_000_000})
        @Nullable
        BigDecimal sales,

        @Key("the vehicle") @Nullable Vehicle vehicle,

        @Key("weather, background and calibration") @Nullable
        Conditions conditions,

        @Key(value = "the test in motion by Method B", label = "Pass-by test") @Nullable
        PassBy passBy,

        @Key("rolling sound of the tyres") @Nullable TyreReference tyreReference,

        @Key(value = "additional sound emission provisions", label = "ASEP") @Nullable
        Asep asep,

        @Key(value = "real-driving ASEP, for monitoring", label = "RD-ASEP") @Nullable
        RdAsep rdAsep,

        @Key(value = "the stationary test", label = "Stationary test") @Nullable
        Stationary stationary,

        @Key(value = "the test in motion by Method A, or of a motorcycle", label = "Test in motion") @Nullable
        MethodA methodA,

        @Key("a level in place of the test in motion") @Nullable
        Declared declared,

        @Key("the compressed-air test") @Nullable CompressedAir compressedAir,

        @Key("makes this a check of conformity of production") @Nullable
        Production production,

        @Key("the measuring instruments") @Nullable Instruments instruments,
        @Key("the test site") @Nullable Site site,

        @Key("how the vehicle was prepared and driven") @Nullable
        Preparation preparation,

        @Key("the exhaust silencer") @Nullable Silencer silencer,
        @Key("what the manufacturer declares") @Nullable Declarations declarations,
        @Key("the test track's surface") @Nullable Track track,
        @Key("inputs for your own draft rules") List<Extra> extra,
        OwnKeys own)
        implements Keyed {

    /** This dossier as if it were approved on another day or in another phase; {@code null} keeps what it says. */
    public Dossier overriding(@Nullable LocalDate date, @Nullable Integer otherPhase) {
        // A phase that the dossier states would hide the date that the user asks about.
        Integer newPhase = otherPhase != null || date != null ? otherPhase : phase;
        Source asked = date == null ? source : source.replacing("approval_date", approvalDate, date);
        return new Dossier(
                date == null && otherPhase == null ? asked : asked.replacing("phase", phase, otherPhase),
                format,
                id,
                regulation,
                edition,
                date == null ? approvalDate : date,
                firstApprovalDate,
                registrationDate,
                newPhase,
                nationalApproval,
                testDate,
                simulated,
                details,
                sales,
                vehicle,
                conditions,
                passBy,
                tyreReference,
                asep,
                rdAsep,
                stationary,
                methodA,
                declared,
                compressedAir,
                production,
                instruments,
                site,
                preparation,
                silencer,
                declarations,
                track,
                extra,
                own);
    }

    /** Whether its phase is a question that the user asked, and not the dossier's own claim. */
    public boolean phaseAsked() {
        return source.phaseAsked();
    }

    /** A dossier of its own for each further vehicle of a production check: its tests, on this dossier's type. */
    public List<Dossier> furtherVehicles() {
        if (production == null) {
            return List.of();
        }
        List<Dossier> dossiers = new ArrayList<>();
        for (Production.FurtherVehicle further : production.furtherVehicles()) {
            dossiers.add(new Dossier(
                    source,
                    format,
                    further.id(),
                    regulation,
                    edition,
                    approvalDate,
                    firstApprovalDate,
                    registrationDate,
                    phase,
                    nationalApproval,
                    testDate,
                    simulated,
                    details,
                    sales,
                    vehicle,
                    further.conditions() == null ? conditions : further.conditions(),
                    further.passBy(),
                    tyreReference,
                    further.asep(),
                    null,
                    null,
                    further.methodA(),
                    null,
                    further.compressedAir(),
                    production.ofFurtherVehicle(),
                    instruments,
                    site,
                    preparation,
                    silencer,
                    null,
                    null,
                    extra,
                    own));
        }
        return dossiers;
    }
}
