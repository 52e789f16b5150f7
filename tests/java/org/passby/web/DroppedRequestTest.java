package org.passby.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.passby.benchmark.SimulatedFleet;

@Timeout(120)
class DroppedRequestTest {
    @Test
    void aBatchEndsWhenItsClientHangsUp() throws IOException {
        SimulatedFleet cars = new SimulatedFleet(1);
        StringBuilder batch = new StringBuilder();
        for (int i = 0; i < 3_000; i++) {
            batch.append(cars.next("car-" + i, SimulatedFleet.USUAL_RUNS)).append('\n');
        }
        byte[] body = batch.toString().getBytes(StandardCharsets.UTF_8);
        try (Running server = Running.reading()) {
            Socket client = server.begin(
                    "POST /api/v1/check",
                    "Host: localhost",
                    "Content-Type: application/x-ndjson",
                    "Content-Length: " + body.length);
            client.getOutputStream().write(body);
            // To the server this looks like a closed socket, but the test can still see what became of the request.
            client.shutdownOutput();

            assertThat(Running.rest(client)).contains("closed its connection").doesNotContain("car-0");
        }
    }
}
