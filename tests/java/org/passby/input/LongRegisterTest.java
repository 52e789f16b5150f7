package org.passby.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.passby.Dossiers;
import org.passby.facts.Category;
import org.passby.facts.Dossier;
import org.passby.model.BadInputException;
import org.passby.model.BatchEntry;

/** Registers that are read a part at a time. */
class LongRegisterTest {
    private static final String HEADER = "id,category,declared.level_db,details.remark\n";
    private static final int ROWS = 11_000;

    /** One more than a sheet may have and still be held. */
    private static final int LONG_SHEET = 250_001;

    @Test
    void readsAFileAGzippedFileAndAStreamAlike(@TempDir Path folder) throws IOException {
        byte[] plain = ("Simulated cars\n" + register(ROWS, LongRegisterTest::car) + "Total,,770000\n").getBytes(UTF_8);
        Path file = Files.write(folder.resolve("cars.csv"), plain);
        Path packed = Files.write(folder.resolve("cars.csv.gz"), gzip(plain));
        List<String> expected =
                IntStream.range(0, ROWS).mapToObj(i -> (i + 3) + " car" + i).toList();

        assertThat(Dossiers.isBatch(packed)).isTrue();
        assertThat(read(Dossiers.batch(List.of(file)))).isEqualTo(expected);
        assertThat(read(Dossiers.batch(List.of(packed)))).isEqualTo(expected);
        assertThat(read(Dossiers.batch("stdin", new ByteArrayInputStream(gzip(plain)))))
                .isEqualTo(expected);
    }

    @Test
    void readsNoFurtherThanItIsAskedTo() {
        byte[] row = "M1,70\n".getBytes(UTF_8);
        InputStream endless = new InputStream() {
            private int place;

            @Override
            public int read() {
                return row[place++ % row.length];
            }
        };
        InputStream header = new ByteArrayInputStream("category,declared.level_db\n".getBytes(UTF_8));

        Stream<BatchEntry> entries = Dossiers.batch("stdin", new SequenceInputStream(header, endless));

        assertThat(read(entries.skip(20_000).limit(1))).containsExactly("20002 null");
    }

    @Test
    void aBadRowCostsOnlyItself() {
        String text = register(ROWS, i -> switch (i) {
            case 5 -> "nul,M1,70,\0";
            case 10 -> "stray,M1,70,\"19 inch";
            case 4_999 -> "quoted,M1,70,\"wheels, 17\"\"\"";
            case 6_000 -> car(3);
            case 7_000 -> "long,M1,70," + "x".repeat(1_000_001);
            case 8_000 -> "wide,M1,70" + ",".repeat(20_000);
            case 10_500 -> "open,M1,70,\"never closed";
            default -> car(i);
        });

        List<String> read = read(Dossiers.loader().batch("cars.csv", text.getBytes(UTF_8)));

        assertThat(read).hasSize(ROWS).contains("5001 quoted", "13 car11", "10503 car10501");
        assertThat(read.stream().filter(line -> line.contains("cars.csv")))
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("7 ").contains("found a NUL"),
                        line -> assertThat(line).startsWith("12 ").contains("takes in the rows below"),
                        line -> assertThat(line).startsWith("6002 ").contains("repeated in row 5"),
                        line -> assertThat(line).startsWith("7002 ").contains("limit of 1,000,000 characters"),
                        line -> assertThat(line).startsWith("8002 ").contains("limit of 16,384 columns"),
                        line -> assertThat(line).startsWith("10502 ").contains("never closed"));
    }

    @Test
    void aPackedFileThatIsCutShortNeverPassesForAWholeOne() throws IOException {
        byte[] packed = gzip(register(ROWS, LongRegisterTest::car).getBytes(UTF_8));

        List<String> read = read(Dossiers.batch("stdin", new ByteArrayInputStream(Arrays.copyOf(packed, 20_000))));

        assertThat(read.get(read.size() - 1)).contains("cannot be read");
    }

    @Test
    void cutsRowsAsAnotherWriterMeantThem() throws IOException {
        Random random = new Random(1);
        List<String> remarks = new ArrayList<>();
        StringBuilder text = new StringBuilder(HEADER);
        for (int i = 0; i < 3_000; i++) {
            String middle = random.ints(random.nextInt(5), 0, 7)
                    .mapToObj(List.of("\"", ", a", "\n", "\r\n", " ", "é", ";")::get)
                    .collect(Collectors.joining());
            remarks.add("r" + middle + "r".repeat(1 + random.nextInt(60)));
            CSVFormat.RFC4180.printRecord(text, "car" + i, "M1", 70, remarks.get(i));
        }

        assertThat(Dossiers.loader().batch("cars.csv", text.toString().getBytes(UTF_8)))
                .map(entry -> entry.dossier().details().get("remark"))
                .isEqualTo(remarks);
    }

    @Test
    void aLongSheetKeepsWhatItsWorkbookSaysBehindTheRows() {
        String cars = "category,declared.level_db\n" + "M1,70\n".repeat(4_990) + ",71\n".repeat(20)
                + "N1,72\n".repeat(LONG_SHEET);
        byte[] xlsx = Workbooks.edited(
                cars,
                xml -> xml.replace("<row r='6000'>", "<row r='6000' hidden='1'>")
                        .replace(
                                "</sheetData>", "</sheetData><mergeCells><mergeCell ref='A4991:A5011'/></mergeCells>"));

        List<BatchEntry> some = new ArrayList<>();
        long count = 0;
        for (BatchEntry entry : (Iterable<BatchEntry>) Dossiers.loader().batch("cars.xlsx", xlsx)::iterator) {
            count++;
            if (entry.line() == 5_011 || entry.line() == 6_000) {
                some.add(entry);
            }
        }

        assertThat(count).isEqualTo(5_010 + LONG_SHEET);
        assertThat(some.get(0).dossier().vehicle()).hasFieldOrPropertyWithValue("category", Category.M1);
        assertThat(read(Stream.of(some.get(1))).get(0)).contains("the row is hidden");
    }

    @Test
    void anOpenDocumentSheetMayBeLongToo() {
        byte[] ods = Workbooks.openDocument(
                "category,declared.level_db\nM1,70\nN1,72",
                xml -> xml.replaceFirst(
                        "<t:table-row>(?=<t:table-cell><x:p>M1)",
                        "<t:table-row t:number-rows-repeated='" + LONG_SHEET + "'>"));

        Dossier last = Dossiers.loader()
                .batch("cars.ods", ods)
                .skip(LONG_SHEET)
                .findFirst()
                .orElseThrow()
                .dossier();

        assertThat(last.vehicle()).hasFieldOrPropertyWithValue("category", Category.N1);
    }

    private static String car(int number) {
        return "car" + number + ",M1,70,";
    }

    private static String register(int rows, IntFunction<String> row) {
        return IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", HEADER, "\n"));
    }

    /** For each entry, its line and then its id or its faults. */
    private static List<String> read(Stream<BatchEntry> entries) {
        try (entries) {
            return entries.map(entry -> {
                        try {
                            return entry.line() + " " + entry.dossier().id();
                        } catch (BadInputException e) {
                            return entry.line() + " " + e.getMessage();
                        }
                    })
                    .toList();
        }
    }

    private static byte[] gzip(byte[] plain) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(plain);
        }
        return bytes.toByteArray();
    }
}
