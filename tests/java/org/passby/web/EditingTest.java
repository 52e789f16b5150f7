package org.passby.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.passby.web.DraftStore.Content;
import org.passby.web.Running.Answer;

class EditingTest {
    private static final String RULE = "cap/acceleration-cap.drl";
    private static final String COUPE = Running.example("sports-car");

    @TempDir
    Path home;

    private Path drafts;
    private Running server;

    @BeforeEach
    void startADraft() {
        drafts = home.resolve("drafts");
        server = Running.editing(drafts);
        assertThat(create("cap").text()).contains(RULE);
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void triesUnsavedTextWithoutWritingItAndChecksWithItOnceSaved() throws IOException {
        Content original = read();
        String raised = original.text().replace("2.0B", "2.5B");

        Answer trial = trial(raised);
        assertThat(trial.at("/effect/page")).contains(">compliant<", ">Non-compliant<");
        assertThat(trial.at("/effect/verdict")).isEqualTo("non_compliant");
        assertThat(trial.json().path("scenarios")).isNotEmpty();
        assertThat(drafts.resolve(RULE)).hasContent(original.text());
        assertThat(checkUnderDraft().at("/verdict")).isEqualTo("compliant");

        assertThat(save(new Content(RULE, raised, original.version())).status()).isEqualTo(200);
        assertThat(checkUnderDraft().at("/verdict")).isEqualTo("non_compliant");
    }

    @Test
    void placesAProblemOnItsLineAndGivesNoVerdict() {
        String broken = read().text().replace("2.0B", "2.5");
        long line = broken.substring(0, broken.indexOf(", 2.5")).lines().count();

        JsonNode trial = trial(broken).json();
        assertThat(trial.at("/problems/0/file").asText()).isEqualTo(RULE);
        assertThat(trial.at("/problems/0/line").asLong()).isEqualTo(line);
        assertThat(trial.has("effect")).isFalse();
    }

    @Test
    void givesNoVerdictFromAnEarlierStateOfABrokenDraft() throws IOException {
        assertThat(checkUnderDraft().status()).isEqualTo(200);
        Files.writeString(drafts.resolve("cap.yaml"), "id: cap\namends: nothing\n");
        assertThat(checkUnderDraft().status()).isEqualTo(400);
        assertThat(server.post("/api/v1/check", COUPE).status()).isEqualTo(200);
    }

    @Test
    void neverOverwritesWhatChangedOnDisk() throws IOException {
        Content opened = read();
        Files.writeString(drafts.resolve(RULE), "// by another editor");

        assertThat(save(new Content(RULE, "// mine", opened.version())).status())
                .isEqualTo(409);
        assertThat(drafts.resolve(RULE)).hasContent("// by another editor");
        assertThat(drafts.resolve("cap").toFile().list()).containsExactly("acceleration-cap.drl");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void replacesAFileInOneStepAndKeepsItsPermissions() throws IOException {
        Content opened = read();
        Files.setPosixFilePermissions(drafts.resolve(RULE), PosixFilePermissions.fromString("rw-r-----"));
        try (InputStream reader = Files.newInputStream(drafts.resolve(RULE))) {
            save(new Content(RULE, "// m/s²\r\n", opened.version()));
            assertThat(reader).hasContent(opened.text());
        }
        assertThat(Files.readString(drafts.resolve(RULE))).isEqualTo("// m/s²\r\n");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(drafts.resolve(RULE))))
                .isEqualTo("rw-r-----");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void touchesNothingOutsideItsFolder() throws IOException {
        Content opened = read();
        Path elsewhere = Files.createDirectory(home.resolve("elsewhere"));
        // With the same text, the version that a save quotes would fit.
        Path outside = Files.writeString(elsewhere.resolve("rule.drl"), opened.text());
        assertThat(create("../elsewhere/new").status()).isEqualTo(422);
        Files.createSymbolicLink(drafts.resolve("link.drl"), outside);
        Files.createSymbolicLink(drafts.resolve("linked"), elsewhere);

        for (String name :
                List.of("../elsewhere/rule.drl", outside.toString(), "link.drl", "linked/rule.drl", "new.drl")) {
            assertThat(save(new Content(name, "// changed", opened.version())).status())
                    .as(name)
                    .isEqualTo(404);
            assertThat(server.get("/edit/file?name=" + name, "Authorization", server.bearer())
                            .status())
                    .as(name)
                    .isEqualTo(404);
        }
        assertThat(create("linked").status()).isEqualTo(422);
        assertThat(outside).hasContent(opened.text());
        assertThat(elsewhere.toFile().list()).containsExactly("rule.drl");
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "{\"open\": \"\"}", "{\"open\": \"\", \"edits\": [null], \"dossier\": \"\"}"})
    void refusesAnIncompleteRequest(String body) {
        assertThat(server.post("/edit/trial", body, "Authorization", server.bearer())
                        .status())
                .isEqualTo(400);
    }

    private Answer create(String id) {
        return edit(
                "POST",
                "/edit/drafts",
                new EditRoutes.NewDraft(id, "r51-03-s8", List.of("acceleration-cap"), List.of()));
    }

    private Content read() {
        Answer answer = server.get("/edit/file?name=" + RULE, "Authorization", server.bearer());
        return new Content(RULE, answer.at("/text"), answer.at("/version"));
    }

    private Answer save(Content content) {
        return edit("PUT", "/edit/file", content);
    }

    private Answer trial(String text) {
        String dossier = Base64.getEncoder().encodeToString(COUPE.getBytes(StandardCharsets.UTF_8));
        return edit(
                "POST", "/edit/trial", new TrialView.Request(RULE, List.of(new TrialView.Edit(RULE, text)), dossier));
    }

    private Answer checkUnderDraft() {
        return server.post("/api/v1/check?edition=cap", COUPE);
    }

    private Answer edit(String method, String path, Object body) {
        return server.send(method, path, WebJson.write(body), "Authorization", server.bearer());
    }
}
