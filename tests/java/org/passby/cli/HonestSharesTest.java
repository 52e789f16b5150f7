package org.passby.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Shares that are weighted by sales, grouped by a key, and given as a range. */
class HonestSharesTest {
    private Path register = Path.of("");

    // Against 68, of 1,000 sold: 600 pass, 100 fail under any relief, 250 would pass if armoured, and 50 are undecided.
    @BeforeEach
    void writeTheRegister(@TempDir Path folder) throws IOException {
        register = Files.writeString(folder.resolve("cars.csv"), """
                id,details.make,vehicle.category,vehicle.rated_power_kw,vehicle.mass_in_running_order_kg,declared.level_db,sales
                a,Usual,M1,90,1400,67,400
                b,Usual,M1,90,1400,67,200
                c,Loud,M1,90,1400,80,100
                d,Loud,M1,90,1400,69,250
                e,,M1,90,1400,20,50
                f,Loud,M1,90,1400,67,-5
                g,Loud,M1,90,1400,67,NaN
                """);
    }

    @Test
    void aSummaryAndASweepWeighTheSameWay() throws IOException {
        Ran check = Ran.passby("check", register, "--phase=3", "--by=details.make", "--summary", "-f", "json");
        Ran sweep = Ran.passby("sweep", register, "--phase=3", "--by=details.make", "-f", "json");

        for (JsonNode shares : new JsonNode[] {json(check), json(sweep).at("/steps/0")}) {
            assertThat(shares.get("weighted"))
                    .hasToString("{\"non_compliant\":350,\"invalid_test\":0,\"incomplete\":50,\"compliant\":600}");
            assertThat(shares.at("/failing_percent/low").asDouble()).isEqualTo(10);
            assertThat(shares.at("/failing_percent/high").asDouble()).isEqualTo(40);
            assertThat(shares.at("/groups/Usual/weighted/compliant").asInt()).isEqualTo(600);
            assertThat(shares.at("/groups/not stated/verdicts/incomplete").asInt())
                    .isOne();
            assertThat(shares.get("refused").asInt()).isEqualTo(2);
        }
        assertThat(check.err()).contains("sales", "-5", "NaN");
    }

    @Test
    void everyFormatGivesTheRangeAndTheGroups() {
        for (String format : new String[] {"text", "html"}) {
            assertThat(Ran.passby("check", register, "--phase=3", "--by=details.make", "-f", format)
                            .out())
                    .contains("35.0%", "10.0% to 40.0%", "28.6% to 100.0%");
            assertThat(Ran.passby(
                                    "compare",
                                    register,
                                    "-e",
                                    "r51-03,r51-03-s9",
                                    "--phase=3",
                                    "--by=details.make",
                                    "-f",
                                    format)
                            .out())
                    .contains("10.0% to 40.0%", "28.6% to 100.0%");
        }
        assertThat(Ran.passby("sweep", register, "--phase=3", "-f", "csv").out())
                .contains(",1000,350,50,10.0,40.0");
    }

    @Test
    void aKeyThatNoDossierHasIsNamed() {
        assertThat(Ran.passby("sweep", register, "--phase=3", "--by=vehicle.colour")
                        .err())
                .contains("--by", "colour");
    }

    private static JsonNode json(Ran ran) throws IOException {
        return new ObjectMapper().readTree(ran.out());
    }
}
