package org.passby.whatif.source;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.passby.model.BadInputException;
import org.passby.whatif.source.PdfRuns.Run;

/** The lines of a PDF, with indices as {@code _{…}} and raised signs as {@code ^{…}}. Distances are in font sizes. */
final class PdfLines {
    private static final int MOST_PAGES = 1000;
    private static final int MOST_LETTERS = 3_000_000;
    private static final int FEWEST_WORDS_A_PAGE = 5;
    private static final double SAME_LINE = 0.3;
    private static final double INDEX_REACH = 0.56;
    private static final double INDEX_SIZE = 0.85;
    private static final double INDEX_SHIFT = 0.04;
    private static final double SMALL_TYPE = 0.95;
    private static final double WORD_GAP = 0.12;
    private static final double CELL_GAP = 1.0;
    private static final double LINE_GAP = 1.5;
    private static final double CHARACTER = 0.5;

    private final List<Line> lines = new ArrayList<>();
    private final double bodySize;

    private PdfLines(double bodySize) {
        this.bodySize = bodySize;
    }

    static List<Line> of(String file, byte[] bytes) {
        List<List<Run>> pages = pages(file, bytes);
        Map<Long, Integer> lettersBySize = new TreeMap<>();
        pages.forEach(page -> page.forEach(run ->
                lettersBySize.merge(Math.round(run.size() * 2), run.text().length(), Integer::sum)));
        if (pages.stream().mapToInt(List::size).sum() < FEWEST_WORDS_A_PAGE * Math.max(1, pages.size())) {
            throw new BadInputException(
                    file, "has next to no text, so it seems to be a scan; use a copy whose text can be selected");
        }
        long commonest = lettersBySize.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        PdfLines read = new PdfLines(commonest / 2.0);
        for (int page = 0; page < pages.size(); page++) {
            read.addPage(page + 1, pages.get(page));
        }
        return read.lines;
    }

    private static List<List<Run>> pages(String file, byte[] bytes) {
        try (PDDocument document = Loader.loadPDF(bytes)) {
            if (document.getNumberOfPages() > MOST_PAGES) {
                throw new BadInputException(file, "has more than the limit of 1,000 pages");
            }
            PdfRuns reader = new PdfRuns(MOST_LETTERS);
            List<List<Run>> pages = new ArrayList<>();
            for (PDPage page : document.getPages()) {
                pages.add(reader.of(page));
            }
            return pages;
        } catch (PdfRuns.TooMuchText e) {
            throw new BadInputException(file, "has more than the limit of 3,000,000 letters");
        } catch (InvalidPasswordException e) {
            throw new BadInputException(file, "is locked with a password; save a copy without one");
        } catch (IOException e) {
            throw new BadInputException(file, "is a damaged PDF: " + e.getMessage());
        }
    }

    // The largest letters found the lines, so that an index joins the line that it belongs to.
    private void addPage(int page, List<Run> runs) {
        List<List<Run>> rows = new ArrayList<>();
        for (Run run : runs.stream()
                .sorted(Comparator.comparingDouble(Run::size).reversed())
                .toList()) {
            List<Run> nearest = null;
            for (List<Run> row : rows) {
                if (belongs(run, row.get(0))
                        && (nearest == null || distance(run, row.get(0)) < distance(run, nearest.get(0)))) {
                    nearest = row;
                }
            }
            if (nearest == null) {
                nearest = new ArrayList<>();
                rows.add(nearest);
            }
            nearest.add(run);
        }
        rows.sort(Comparator.comparingInt((List<Run> row) -> row.get(0).turn())
                .thenComparingDouble(row -> row.get(0).baseline()));
        Run above = null;
        for (List<Run> row : rows) {
            Run first = row.get(0);
            row.sort(Comparator.comparingDouble(Run::left));
            lines.add(new Line(
                    page,
                    lines.size() + 1,
                    row.get(0).left() / (CHARACTER * bodySize),
                    first.size() < SMALL_TYPE * bodySize ? Line.Type.SMALL : Line.Type.NORMAL,
                    above != null && distance(first, above) > LINE_GAP * first.size(),
                    text(row, first)));
            above = first;
        }
    }

    private static boolean belongs(Run run, Run line) {
        double reach = run.size() < INDEX_SIZE * line.size() ? INDEX_REACH : SAME_LINE;
        return run.turn() == line.turn() && distance(run, line) <= reach * line.size();
    }

    private static double distance(Run one, Run other) {
        return Math.abs(one.baseline() - other.baseline());
    }

    private static String text(List<Run> row, Run line) {
        StringBuilder text = new StringBuilder();
        String level = "";
        double right = row.get(0).left();
        for (Run run : row) {
            double gap = (run.left() - right) / line.size();
            String next = level(run, line);
            boolean changes = !next.equals(level) || gap > CELL_GAP;
            text.append(changes && !level.isEmpty() ? "}" : "")
                    .append(gap > CELL_GAP ? "\t" : gap > WORD_GAP || (run.parted() && !text.isEmpty()) ? " " : "")
                    .append(changes ? next : "")
                    .append(run.text());
            level = next;
            right = Math.max(right, run.right());
        }
        return text.append(level.isEmpty() ? "" : "}").toString();
    }

    private static String level(Run run, Run line) {
        if (run.size() >= INDEX_SIZE * line.size() || distance(run, line) < INDEX_SHIFT * line.size()) {
            return "";
        }
        return run.baseline() < line.baseline() ? "^{" : "_{";
    }
}
