package org.passby;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.passby.model.VehicleOutcome;
import org.passby.page.Block.Paragraph;
import org.passby.page.Block.Title;
import org.passby.page.Grid;
import org.passby.page.HtmlWriter;
import org.passby.report.Program;
import org.passby.whatif.fleet.BatchPage;
import org.passby.whatif.fleet.Spool;

/**
 * A self-contained page for a batch: its summary, a table of its vehicles that sorts, and then their reports. What is
 * added waits in temporary files, so the batch may be of any size. Close it. Not safe to share between threads.
 */
public final class FleetPage implements AutoCloseable {
    private static final String END_OF_ROWS = "</tbody>";
    private static final String END_OF_REPORTS = "</main>";

    private final Fleets.Tally tally = Fleets.tally();
    private final Grid<BatchPage.Listed> vehicles = BatchPage.vehicles("");
    private final Spool rows = new Spool();
    private final Spool reports = new Spool();
    private final String source;
    private long entries;

    /** An empty page for a fleet of this name. */
    public FleetPage(String source) {
        this.source = source;
    }

    /** Adds a vehicle, with the HTML of its {@link Reports#page}, or with an empty text for only its row. */
    public void add(VehicleOutcome vehicle, String report) {
        tally.add(vehicle);
        rows.append(HtmlWriter.part(vehicles, new BatchPage.Listed(vehicle, anchored(report))));
    }

    /** Adds a dossier that could not be checked. */
    public void addRefused(String message) {
        tally.addRefused();
        anchored(HtmlWriter.part(Program.page("", new Title("", "Not checked", ""), Paragraph.Kind.BANNER.of(message))
                .body()));
    }

    /** Writes the page in UTF-8, and leaves the stream open. */
    public void writeTo(OutputStream out) {
        String frame = new BatchPage(tally.shares()).printed(source).html();
        int endOfRows = frame.lastIndexOf(END_OF_ROWS);
        int endOfReports = frame.lastIndexOf(END_OF_REPORTS);
        try {
            out.write(frame.substring(0, endOfRows).getBytes(StandardCharsets.UTF_8));
            rows.copyTo(out);
            out.write(frame.substring(endOfRows, endOfReports).getBytes(StandardCharsets.UTF_8));
            reports.copyTo(out);
            out.write(frame.substring(endOfReports).getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        rows.close();
        reports.close();
    }

    private String anchored(String report) {
        if (report.isEmpty()) {
            return "";
        }
        String anchor = "report-" + ++entries;
        reports.append("<div class=\"report\" id=\"" + anchor + "\">\n" + report + "</div>\n");
        return anchor;
    }
}
