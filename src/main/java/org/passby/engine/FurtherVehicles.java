package org.passby.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.passby.edition.EditionChoice.Chosen;
import org.passby.facts.Omission;
import org.passby.facts.Sample;
import org.passby.facts.Status;
import org.passby.facts.Text;
import org.passby.model.Assessment;
import org.passby.model.Report;

/** The reports on the further vehicles of a production check, of which only the first vehicle's is shown. */
record FurtherVehicles(List<Report> reports) {
    private static final int FIRST_NUMBER = 2;

    /** What the rules get to know of them. */
    List<Sample> samples() {
        List<Sample> samples = new ArrayList<>();
        for (Report report : reports) {
            samples.add(sample(FIRST_NUMBER + samples.size(), report));
        }
        return samples;
    }

    /** The remarks on the first vehicle, with what was not used or is doubtful in the others. */
    Chosen addedTo(Chosen chosen) {
        List<String> notes = new ArrayList<>(chosen.notes());
        List<String> warnings = new ArrayList<>(chosen.warnings());
        for (int i = 0; i < reports.size(); i++) {
            Report report = reports.get(i);
            for (Omission omission : report.omissions()) {
                notes.add(Text.fill(
                        "Vehicle {}, {}: {}.", FIRST_NUMBER + i, omission.row().section(), omission.describe()));
            }
            for (String warning : report.warnings()) {
                if (!report.dossier().source().warnings().contains(warning)) {
                    warnings.add(Text.fill("Vehicle {}: {}", FIRST_NUMBER + i, warning));
                }
            }
        }
        return new Chosen(chosen.id(), notes, warnings);
    }

    private static Sample sample(int number, Report report) {
        StringJoiner summary = new StringJoiner(" ");
        List<Sample.Measured> measured = new ArrayList<>();
        Status gravest = report.findings().get(0).status();
        for (Assessment finding : report.findings()) {
            if (finding.status() == gravest && (gravest != Status.PASS || finding.margin() != null)) {
                summary.add(finding.message());
            }
            if (finding.margin() != null) {
                measured.add(
                        new Sample.Measured(finding.test(), finding.margin().subject()));
            }
        }
        return new Sample(
                number,
                report.verdict(),
                List.copyOf(Inputs.tests(report.dossier()).keySet()),
                summary.toString(),
                measured);
    }
}
