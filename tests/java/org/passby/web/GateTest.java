package org.passby.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.javalin.Javalin;
import java.io.IOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class GateTest {
    private static final String CHECK = "POST /api/v1/check";
    private static final String HOST = "Host: localhost";
    private static final Duration LONG = Duration.ofMinutes(1);
    private static final Duration SHORT = Duration.ofSeconds(1);

    @Test
    void refusesALargeBodyBeforeItIsSent() throws IOException {
        try (Running server = Running.reading()) {
            String answer = Running.rest(server.begin(
                    CHECK, HOST, "Content-Length: " + (10 * ServerCapacity.MEGABYTE + 1), "Expect: 100-continue"));
            assertThat(answer).startsWith("HTTP/1.1 413").contains("limit of 10 MB");
        }
    }

    @Test
    void answersAClientThatSendsAllOfALargeBodyFirst() throws IOException {
        try (Running server = Running.reading()) {
            byte[] body = new byte[20 * ServerCapacity.MEGABYTE];
            Socket upload = server.begin(CHECK, HOST, "Content-Length: " + body.length);
            upload.getOutputStream().write(body);
            assertThat(Running.rest(upload)).startsWith("HTTP/1.1 413");
        }
    }

    @Test
    void countsABodyOfUnstatedLength() throws IOException {
        try (Running server = Running.within(new ServerCapacity(1, 0, LONG, 15, 100))) {
            Socket upload = server.begin(CHECK, HOST, "Transfer-Encoding: chunked");
            upload.getOutputStream()
                    .write(("10\r\n" + "#".repeat(16) + "\r\n0\r\n\r\n").getBytes(StandardCharsets.UTF_8));
            assertThat(Running.rest(upload)).startsWith("HTTP/1.1 413").contains("larger than the limit");
        }
    }

    @Test
    void turnsRequestsAwayWhileFullAndRecovers() throws IOException {
        try (Running server = Running.within(new ServerCapacity(1, 1, LONG, 100, 100))) {
            List<Socket> uploads = List.of(admitted(server, 1), admitted(server, 1));
            Running.Answer refused = server.get("/api/v1/editions");
            assertThat(refused.status()).isEqualTo(503);
            assertThat(refused.at("/detail")).contains("busy");
            assertThat(refused.header("Retry-After")).isEqualTo("1");
            assertThat(server.get("/workbench/start").status()).isEqualTo(503);
            assertThat(server.get("/").status()).isEqualTo(200);
            Socket large = server.begin(CHECK, HOST, "Content-Length: " + 20 * ServerCapacity.MEGABYTE);
            large.getOutputStream().write(new byte[20 * ServerCapacity.MEGABYTE]);
            assertThat(Running.rest(large)).startsWith("HTTP/1.1 503");
            assertThat(server.get("/api/v1/health").status()).isEqualTo(200);

            for (Socket upload : uploads) {
                upload.getOutputStream().write('?');
                assertThat(Running.rest(upload)).startsWith("HTTP/1.1 422");
            }
            assertThat(server.get("/api/v1/editions").status()).isEqualTo(200);
        }
    }

    @Test
    void makesIdleConnectionsGiveWayToOneThatAsks() throws IOException {
        // No connection would time out by itself before this test does.
        List<Socket> idle = new ArrayList<>();
        try (Running server = Running.within(new ServerCapacity(1, 0, Duration.ofHours(1), 100, 100))) {
            while (idle.size() < 1_050) {
                idle.add(new Socket(Running.LOOPBACK, server.server().address().getPort()));
            }
            Socket asking = server.begin("GET /api/v1/health", HOST);
            asking.setSoTimeout((int) LONG.toMillis());
            assertThat(Running.rest(asking)).startsWith("HTTP/1.1 200");
        } finally {
            for (Socket socket : idle) {
                socket.close();
            }
        }
    }

    @Test
    void refusesABodyThatTheMemoryHasNoRoomFor() throws IOException {
        try (Running server = Running.within(new ServerCapacity(1, 0, LONG, 30 * ServerCapacity.MEGABYTE, 10))) {
            byte[] body = new byte[20 * ServerCapacity.MEGABYTE];
            Socket upload = server.begin(CHECK, HOST, "Content-Length: " + body.length);
            upload.getOutputStream().write(body);
            assertThat(Running.rest(upload)).startsWith("HTTP/1.1 503").contains("busy");
        }
    }

    @Test
    void givesTheMemoryOfEachBodyBack() {
        try (Running server = Running.within(new ServerCapacity(1, 0, LONG, 10, 10))) {
            for (int i = 0; i < 3; i++) {
                assertThat(server.post("/api/v1/check", "unknown: 1").status()).isEqualTo(422);
            }
        }
    }

    @Test
    void givesUpOnAnUploadThatStalls() throws IOException {
        try (Running server = Running.within(new ServerCapacity(1, 0, SHORT, 100, 100))) {
            assertThat(Running.rest(server.begin(CHECK, HOST, "Content-Length: 50")))
                    .startsWith("HTTP/1.1 408");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "GET /api/v1/health HTTP/1.1\r\nHost: localhost\r\n\r\n"})
    void hangsUpOnHeadersThatDripIn(String earlierRequest) throws IOException {
        try (Running server = Running.within(new ServerCapacity(1, 0, SHORT, 100, 100));
                Socket client =
                        new Socket(Running.LOOPBACK, server.server().address().getPort())) {
            OutputStream out = client.getOutputStream();
            out.write((earlierRequest + CHECK + " HTTP/1.1\r\nX-Slow: ").getBytes(StandardCharsets.UTF_8));
            assertThatIOException().isThrownBy(() -> {
                for (int i = 0; i < 400; i++) {
                    out.write('a');
                    Thread.sleep(SHORT.toMillis() / 10);
                }
            });
        }
    }

    @Test
    void answersWhatIsUnderWayBeforeItStops() throws IOException, InterruptedException {
        try (Running server = Running.reading()) {
            byte[] car = Running.example("family-car").getBytes(StandardCharsets.UTF_8);
            Socket upload = admitted(server, car.length);
            CompletableFuture<Void> stopped = CompletableFuture.runAsync(server.server()::close);
            while (server.get("/api/v1/health").status() == 200) {
                Thread.sleep(5);
            }
            assertThat(server.post("/api/v1/check", "id: late").at("/detail")).isEqualTo("the server is stopping");

            upload.getOutputStream().write(car);
            assertThat(Running.rest(upload)).startsWith("HTTP/1.1 200").contains("\"verdict\":\"compliant\"");
            stopped.join();
        }
    }

    @Test
    void givesUpOnWorkThatDoesNotEnd() throws IOException {
        CompletableFuture<Reply> never = new CompletableFuture<>();
        ServerCapacity capacity = new ServerCapacity(1, 0, SHORT, 100, 100);
        try (Gate gate = new Gate(capacity)) {
            Javalin server = Javalin.create(config -> {
                        Refusals.install(config, () -> false, never::completeExceptionally);
                        config.routes.get("/", gate.to(List.of(), call -> never.join()));
                    })
                    .start(Running.LOOPBACK.getHostAddress(), 0);
            try {
                HttpURLConnection request = (HttpURLConnection)
                        URI.create("http://127.0.0.1:" + server.port()).toURL().openConnection();
                assertThat(request.getResponseCode()).isEqualTo(503);
                assertThat(request.getErrorStream())
                        .asString(StandardCharsets.UTF_8)
                        .contains("no answer within the limit of 1 s");
            } finally {
                never.complete(Reply.json("{}"));
                server.stop();
            }
        }
    }

    /** An upload that has its place, which shows in the server's asking for the body. */
    private static Socket admitted(Running server, int length) throws IOException {
        String goOn = "HTTP/1.1 100 Continue\r\n\r\n";
        Socket upload = server.begin(CHECK, HOST, "Content-Length: " + length, "Expect: 100-continue");
        assertThat(upload.getInputStream().readNBytes(goOn.length()))
                .asString(StandardCharsets.UTF_8)
                .isEqualTo(goOn);
        return upload;
    }
}
