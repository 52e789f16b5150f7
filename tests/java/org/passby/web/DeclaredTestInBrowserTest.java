package org.passby.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** A test that only a draft's manifest declares, over HTTP and in a real browser. */
class DeclaredTestInBrowserTest extends InBrowser {
    private static final Path EXAMPLES = Path.of("examples/drafts");

    @Test
    void aHornGetsItsTemplateFormGridAndVerdict() throws IOException {
        try (Stream<Path> rules = Files.walk(EXAMPLES.resolve("horn"))) {
            for (Path file : Stream.concat(rules, Stream.of(EXAMPLES.resolve("horn.yaml")))
                    .toList()) {
                Files.copy(file, drafts.resolve(EXAMPLES.relativize(file)));
            }
        }
        String horn = Files.readString(EXAMPLES.resolve("scenarios/dossiers/horn.yaml"));
        assertThat(server.post("/api/v1/check", horn).at("/verdict")).isEqualTo("compliant");
        assertThat(server.get(Api.DESCRIPTION).text()).contains("supply_voltage_v");

        browser.reload();
        browser.click("#new-dossier");
        browser.choose("#new-kind", "horn");
        browser.find("#new-name").sendKeys("Twin tone", Keys.ENTER);
        browser.enter("[name='device.kind']", "car");
        browser.enter("[name='device.rated_voltage_v']", "12");
        browser.enter("[name='horn.supply_voltage_v']", "13");

        browser.click("button[data-tab=runs]");
        browser.paste("#paste", """
                distance_m\tlevel_db\tvalid
                2\t120\tyes
                2\t96\tno
                2\t120\tyes
                2\t120\tyes
                7\t100\tyes
                7\t100\tyes
                7\t100\tyes
                """);
        // The manifest allows 118 dB(A) at 2 m.
        browser.expect("#report .verdict h1", "Non-compliant");
        browser.expect("#report .verdict .figures", "-2");
        browser.expect("tbody[data-key='horn.runs[2]']", "not used");
        assertThat(browser.count(".grid tbody[data-state=used]")).isEqualTo(6);
    }
}
