package org.passby.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.passby.Templates;
import org.passby.web.Running.Answer;
import org.passby.web.Running.Part;

/** The ways in which clients send a dossier. */
class BodiesTest {
    private static final Running SERVER = Running.reading();
    private static final String CHECK = "/api/v1/check";
    private static final String TYPE = "Content-Type";
    private static final String CAR = Running.example("family-car");
    private static final String REPORT = SERVER.post(CHECK, CAR).text();

    @AfterAll
    static void stop() {
        SERVER.close();
    }

    @Test
    void readsAForm() {
        assertThat(SERVER.upload(CHECK, new Part("dossier", "", CAR)).text()).isEqualTo(REPORT);
        assertThat(SERVER.upload(CHECK, new Part("file", "car.yaml", CAR)).at("/verdict"))
                .isEqualTo("compliant");
        String encoded = "dossier=" + URLEncoder.encode(CAR, StandardCharsets.UTF_8);
        assertThat(SERVER.post(CHECK, encoded, TYPE, Payload.URL_ENCODED).text())
                .isEqualTo(REPORT);
    }

    @Test
    void takesRunsAndABaseBesideTheDossier() throws IOException {
        Part car = new Part("dossier", "car.yaml", CAR.substring(0, CAR.indexOf("  runs:")));
        Part runs = new Part("runs", "runs.csv", new String(Templates.bytes("runs"), StandardCharsets.UTF_8));
        assertThat(SERVER.upload(CHECK, car).text()).doesNotContain("gear 3");
        assertThat(SERVER.upload(CHECK, car, runs).text()).contains("gear 3");

        Part register = new Part("dossier", "cars.csv", Files.readString(Path.of("examples/register/cars.csv")));
        Part base = new Part("base", "base.yaml", Files.readString(Path.of("examples/register/base.yaml")));
        assertThat(SERVER.upload(CHECK, register, base).text().lines().map(WebJson::tree))
                .hasSize(9)
                .first()
                .satisfies(first -> assertThat(first.path("verdict").asText()).isEqualTo("compliant"));
    }

    @Test
    void ignoresNoFieldOfAForm() {
        Answer answer = SERVER.upload(CHECK, new Part("dossier", "car.yaml", CAR), new Part("phase", "", "1"));
        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.at("/detail")).contains("phase", "in the address");
    }

    @ParameterizedTest
    @ValueSource(strings = {"multipart/form-data", "multipart/form-data; boundary=cut"})
    void refusesABrokenForm(String type) {
        Answer answer = SERVER.post(CHECK, "--cut\r\n\r\n" + CAR, TYPE, type);
        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.at("/detail")).contains("boundary");
    }

    @Test
    void unpacksGzipWithinTheLimit() throws IOException {
        byte[] packed = gzip(CAR);
        assertThat(SERVER.post(CHECK, packed, "Content-Encoding", "gzip").text())
                .isEqualTo(REPORT);
        assertThat(SERVER.post(CHECK, packed).text()).isEqualTo(REPORT);
        assertThat(SERVER.post(CHECK, Arrays.copyOf(packed, 100)).at("/detail")).contains("gzip", "cut short");
        assertThat(SERVER.post(CHECK, gzip(CAR + " ".repeat(10 * ServerCapacity.MEGABYTE)))
                        .status())
                .isEqualTo(413);
    }

    @ParameterizedTest
    @ValueSource(strings = {Reply.JSON_LINES, "application/jsonl", Payload.URL_ENCODED})
    void answersABatchLineByLine(String type) throws IOException {
        List<String> fleet = Files.readAllLines(Path.of("examples/fleet.jsonl"));
        Answer answer = SERVER.post(CHECK, fleet.get(0) + "\n{\"vehicel\": 1}\n" + fleet.get(1), TYPE, type);
        assertThat(answer.header(TYPE)).isEqualTo(Reply.JSON_LINES);
        assertThat(answer.text().lines().map(WebJson::tree))
                .satisfiesExactly(
                        first -> assertThat(first)
                                .isEqualTo(SERVER.post(CHECK, fleet.get(0)).json()),
                        bad -> assertThat(bad.path("line").asInt()).isEqualTo(2),
                        last -> assertThat(last)
                                .isEqualTo(SERVER.post(CHECK, fleet.get(1)).json()));
    }

    @Test
    void refusesABatchPastItsLimit() {
        Answer answer = SERVER.post(CHECK, "{}\n".repeat(Uploads.LARGEST_BATCH + 1));
        assertThat(answer.status()).isEqualTo(413);
        assertThat(answer.at("/detail")).contains("5000 dossiers");
    }

    @Test
    void namesTheCauseOfABodyThatItCannotRead() {
        assertThat(SERVER.post(CHECK, CAR.replace("\n", ""), TYPE, Payload.URL_ENCODED)
                        .at("/detail"))
                .contains("curl -d", "--data-binary");
        assertThat(SERVER.post(CHECK, "{}\n{}\n", TYPE, Reply.JSON).at("/detail"))
                .contains(Reply.JSON_LINES);
        assertThat(SERVER.post(CHECK, "%PDF-1.7", TYPE, "application/pdf").status())
                .isEqualTo(415);

        Answer packed = SERVER.post(CHECK, CAR, "Content-Encoding", "br");
        assertThat(packed.status()).isEqualTo(415);
        assertThat(packed.header("Accept-Encoding")).isEqualTo("gzip");
    }

    @Test
    void readsADossierUnderAWrongType() {
        assertThat(SERVER.post(CHECK, CAR, TYPE, "text/html").text()).isEqualTo(REPORT);
    }

    @ParameterizedTest
    @CsvSource({"iso-8859-2, Škoda", "\"Windows-1257\", Šķēde", "koi8-r, Лада", "utf-16be, Škoda"})
    void readsTheCharsetThatIsStated(String stated, String id) throws IOException {
        Charset charset = Charset.forName(stated.replace("\"", ""));
        String car = CAR.replace("id: family-car", "id: " + id);
        String parameter = "; Charset=" + stated;
        String form = "dossier=" + URLEncoder.encode(car, charset);
        ByteArrayOutputStream parts = new ByteArrayOutputStream();
        parts.write(("--cut\r\nContent-Disposition: form-data; name=dossier\r\nContent-Type: text/yaml" + parameter
                        + "\r\n\r\n")
                .getBytes(StandardCharsets.UTF_8));
        parts.write(car.getBytes(charset));
        parts.write("\r\n--cut--\r\n".getBytes(StandardCharsets.UTF_8));

        assertThat(SERVER.post(CHECK, car.getBytes(charset), TYPE, "text/yaml" + parameter)
                        .at("/id"))
                .isEqualTo(id);
        assertThat(SERVER.post(CHECK, parts.toByteArray(), TYPE, "multipart/form-data; boundary=cut")
                        .at("/id"))
                .isEqualTo(id);
        if (!stated.startsWith("utf-16")) {
            assertThat(SERVER.post(CHECK, form, TYPE, Payload.URL_ENCODED + parameter)
                            .at("/id"))
                    .isEqualTo(id);
        }
    }

    @Test
    void refusesACharsetThatCannotBeMeantAndIgnoresOneOnAWorkbook() {
        byte[] latin = (CAR + "# é\n").getBytes(StandardCharsets.ISO_8859_1);
        assertThat(SERVER.post(CHECK, latin, TYPE, "text/yaml; charset=utf-8").at("/detail"))
                .contains("not in utf-8");
        assertThat(SERVER.post(CHECK, latin, TYPE, "text/yaml; charset=runes").status())
                .isEqualTo(415);
        assertThat(SERVER.post(CHECK, "\uFEFF" + CAR, TYPE, "text/yaml; charset=iso-8859-1")
                        .text())
                .isEqualTo(REPORT);
        assertThat(SERVER.post(CHECK, Templates.bytes("workbook"), TYPE, "application/zip; charset=binary")
                        .status())
                .isEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            check                             | application/json     | []                       | is empty
            compare?editions=r51-03,r51-03-s8 | application/json     | []                       | is empty
            check                             | application/x-ndjson | ~~                       | is empty
            check                             | text/csv             | id,vehicle.category~     | no rows
            explain                           | application/json     | [{}, {}]                 | found a batch
            explain                           | application/x-ndjson | {}~{}~                   | found a batch
            explain                           | text/csv             | id,vehicle.category~a,M1~b,M1 | found a batch
            """)
    void namesABatchThatIsEmptyOrOutOfPlace(String route, String type, String body, String cause) {
        Answer answer = SERVER.post("/api/v1/" + route, body.replace('~', '\n'), TYPE, type);
        assertThat(answer.status()).as(answer.text()).isEqualTo(422);
        assertThat(answer.at("/detail")).contains(cause);
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return packed.toByteArray();
    }
}
