package org.passby.report.form;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.passby.facts.Driving;
import org.passby.facts.Keys;
import org.passby.facts.Margin;
import org.passby.facts.Required;
import org.passby.facts.Run;
import org.passby.facts.Series;
import org.passby.facts.Settled;
import org.passby.facts.Text;
import org.passby.math.Maths;
import org.passby.model.Assessment;
import org.passby.model.Form;
import org.passby.model.Report;
import org.passby.report.Spelling;

/** The data on a vehicle and its test by Method B that go with an approval. */
final class MethodBForm {
    private static final String TEST = "pass_by";
    private static final String AGENT = "Manufacturer or agent";

    private final Report report;
    private final FormWriter form;

    private MethodBForm(Report report) {
        this.report = report;
        this.form = new FormWriter(report);
    }

    /** The form, if a test by Method B gave a level. */
    static Optional<Form> of(Report report) {
        boolean measured =
                report.number("L_urban").isPresent() || report.number("L_final").isPresent();
        return measured && report.dossier().passBy() != null
                ? Optional.of(new MethodBForm(report).fill())
                : Optional.empty();
    }

    private Form fill() {
        fillVehicle();
        fillEquipment();
        fillMeasurements();
        fillLevels();
        fillProcedure();
        return form.finish(
                "method-b",
                "Vehicle and test data, Method B",
                "UN Regulation No. 51; items numbered as in Annex 9 of ECE/TRANS/WP.29/2006/31");
    }

    private void fillVehicle() {
        String power = form.stated("vehicle.rated_power_kw");
        String speed = form.stated("vehicle.rated_speed_rpm");
        form.detail("1", "Make", "make")
                .detail("2", "Vehicle type", "type")
                .stated("2.1", "Maximum mass, with any semi-trailer", "vehicle.max_laden_mass_kg")
                .entry("3", "Manufacturer and address", details("manufacturer", "manufacturer_address"))
                .detail("4", "Manufacturer's representative and address", "representative")
                .heading("5", "Engine")
                .detail("5.1", "Manufacturer", "engine_manufacturer")
                .detail("5.2", "Type", "engine_type")
                .detail("5.3", "Model", "engine_model")
                .entry("5.4", "Rated power", power + (speed.isEmpty() ? "" : " at " + speed))
                .stated("5.5", "Kind of engine", "vehicle.propulsion")
                .detail("5.6", "Two-stroke or four-stroke", "engine_cycle")
                .stated("5.7", "Capacity", "vehicle.engine_capacity_cm3")
                .stated("6", "Transmission", "vehicle.gearbox")
                .stated("6.1", "Number of gears", "vehicle.forward_gears");
    }

    private void fillEquipment() {
        form.heading("7", "Equipment")
                .heading("7.1", "Exhaust silencer")
                .detail("7.1.1", AGENT, "exhaust_silencer_manufacturer")
                .detail("7.1.2", "Model", "exhaust_silencer_model")
                .detail("7.1.3", "Type and drawing number", "exhaust_silencer_type")
                .heading("7.2", "Intake silencer")
                .detail("7.2.1", AGENT, "intake_silencer_manufacturer")
                .detail("7.2.2", "Model", "intake_silencer_model")
                .detail("7.2.3", "Type and drawing number", "intake_silencer_type")
                .heading("7.3", "Sound insulation")
                .detail("7.3.1", "Parts, as the manufacturer defines them", "insulation")
                .detail("7.3.2", AGENT, "insulation_manufacturer")
                .heading("7.4", "Tyres")
                .detail("7.4.1", "Sizes, by axle", "tyre_sizes");
    }

    private void fillMeasurements() {
        Object length = Keys.valueAt(report.dossier(), "vehicle.length_m");
        List<Integer> gears = report.selections().stream()
                .filter(selection -> selection.test().equals(TEST))
                .flatMap(selection -> selection.gears().stream())
                .toList();
        form.heading("8", "Measurements")
                .entry(
                        "8.1",
                        "Vehicle length",
                        length instanceof BigDecimal metres ? Text.of(metres.movePointRight(3)) + " mm" : "")
                .stated("8.2", "Accelerator pressed, before line AA'", "pass_by.pre_acceleration_m")
                .entry("8.2.1", "Engine speeds in gear i", gears.isEmpty() ? "" : engineSpeeds(gears.get(0)))
                .entry("8.2.2", "Engine speeds in gear i+1", gears.size() < 2 ? "" : engineSpeeds(gears.get(1)))
                .detail("8.3", "Approval number of the tyre type; failing that:", "tyre_type_approval")
                .detail("8.3.1", "Tyre manufacturer", "tyre_manufacturer")
                .detail("8.3.2", "Trade name, speed and load index, by axle", "tyre_description")
                .detail("8.3.3", "Tyre sizes, by axle", "tyre_sizes")
                .detail("8.3.4", "Tyre approval number, if any", "tyre_approval");
    }

    private void fillLevels() {
        form.heading("8.4", "Sound level in motion")
                .result("", "Test result, L_urban", "L_urban", "L_final")
                .result("", "At full throttle, L_wot", "L_wot_rep", "L_final")
                .result("", "At constant speed, L_crs", "L_crs_rep")
                .result("", "Partial power factor, kP", "kP")
                .heading("8.5", "Sound level at rest")
                .detail("", "Position and direction of the microphone", "stationary_microphone")
                .result("", "Test result", "L_stationary")
                .heading("8.6", "Sound level of compressed air")
                .entry("", "Service brake", airLevel("service brake"))
                .entry("", "Parking brake", airLevel("parking brake"))
                .entry("", "Pressure regulator", airLevel("regulator"));
    }

    private void fillProcedure() {
        form.detail("9", "Vehicle submitted for approval on", "submitted_on")
                .detail("10", "Technical service that ran the tests", "technical_service")
                .detail("11", "Date of its test report", "report_date")
                .detail("12", "Number of its test report", "report_number")
                .detail("13", "Place of the approval mark on the vehicle", "approval_mark_position")
                .detail("14", "Place", "place")
                .entry("15", "Date", "")
                .signature("16", "Signature")
                .detail("17", "Enclosed drawings and list of noise-reducing parts", "enclosures")
                .detail("18", "Grounds for an extension", "extension_reason")
                .detail("19", "Remarks", "remarks");
    }

    private String details(String... names) {
        return Stream.of(names)
                .map(report.dossier().details()::get)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
    }

    /** The means over the full-throttle runs that the gear's level was made from. */
    private String engineSpeeds(int gear) {
        List<Series> needed = report.trace().facts(Required.class).stream()
                .map(Required::series)
                .toList();
        List<Run> runs = report.trace().facts(Settled.class).stream()
                .filter(settled -> settled.test().equals(TEST) && settled.gear() == gear)
                .filter(settled -> needed.contains(settled.series()))
                .flatMap(settled -> settled.readings().stream())
                .flatMap(reading ->
                        reading.row() instanceof Run run && run.test() != Driving.CRS ? Stream.of(run) : Stream.empty())
                .distinct()
                .toList();
        String speeds = Stream.of(meanAt("AA'", runs, Run::nAa), meanAt("BB'", runs, Run::nBb))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", "));
        return gear == Series.ANY_GEAR || speeds.isEmpty() ? speeds : "gear " + gear + ": " + speeds;
    }

    private static Optional<String> meanAt(String line, List<Run> runs, Function<Run, @Nullable BigDecimal> reading) {
        List<BigDecimal> speeds =
                runs.stream().map(reading).filter(Objects::nonNull).toList();
        return speeds.isEmpty()
                ? Optional.empty()
                : Optional.of(Text.of(Maths.round(Maths.mean(speeds), 0)) + " rpm at " + line);
    }

    private String airLevel(String source) {
        for (Assessment finding : report.findings()) {
            Margin margin = finding.margin();
            if (margin != null
                    && finding.test().equals("compressed_air")
                    && margin.subject().replace('_', ' ').contains(source)) {
                return Spelling.withUnit(Spelling.number(margin.value()), margin.unit());
            }
        }
        return "";
    }
}
