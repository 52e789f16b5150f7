package org.passby.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A server that a test starts on a free port of loopback, and a client for it alone. */
final class Running implements AutoCloseable {
    static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final List<Throwable> internalErrors = new CopyOnWriteArrayList<>();
    private final Server server;

    record Answer(HttpResponse<String> response) {
        int status() {
            return response.statusCode();
        }

        String text() {
            return response.body();
        }

        JsonNode json() {
            return Json.tree(text());
        }

        String at(String pointer) {
            return json().at(pointer).asText();
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }
    }

    Running(Settings settings, Capacity capacity) {
        this.server = Server.start(settings, capacity, internalErrors::add);
    }

    static Running reading() {
        return within(Capacity.usual());
    }

    static Running within(Capacity capacity) {
        return new Running(new Settings(LOOPBACK, 0, null, false), capacity);
    }

    static Running editing(Path folder) {
        // Compiling a draft on a cold, busy machine can take longer than a request usually may.
        Capacity patient = new Capacity(2, 8, Duration.ofMinutes(3), Capacity.MEGABYTE, 8 * Capacity.MEGABYTE);
        return new Running(new Settings(LOOPBACK, 0, folder, true), patient);
    }

    static String example(String name) {
        return Resources.text("/examples/" + name + ".yaml");
    }

    Server server() {
        return server;
    }

    /** The value of the Authorization header that the workbench would send. */
    String bearer() {
        return "Bearer " + server.workbench().getFragment().substring("token=".length());
    }

    Answer get(String path, String... headers) {
        return send("GET", path, "", headers);
    }

    Answer post(String path, String body, String... headers) {
        return send("POST", path, body, headers);
    }

    Answer send(String method, String path, String body, String... headers) {
        return send(method, path, HttpRequest.BodyPublishers.ofString(body), headers);
    }

    Answer send(String method, String path, HttpRequest.BodyPublisher body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create("http://" + server.address().getAuthority() + path))
                .method(method, body);
        if (headers.length > 0) {
            request.headers(headers);
        }
        return new Answer(CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join());
    }

    /** Sends a request's head as it is written, which HttpClient would not, and leaves the body to the caller. */
    Socket begin(String requestLine, String... headers) throws IOException {
        Socket socket = new Socket(LOOPBACK, server.address().getPort());
        String head = requestLine + " HTTP/1.1\r\nConnection: close\r\n" + String.join("\r\n", headers) + "\r\n\r\n";
        socket.getOutputStream().write(head.getBytes(StandardCharsets.UTF_8));
        return socket;
    }

    /** Everything that the server sends, from the status line on. */
    static String rest(Socket socket) throws IOException {
        try (socket) {
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Override
    public void close() {
        server.close();
        assertThat(internalErrors).isEmpty();
    }
}
