package org.passby.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.passby.cli.ManualTest.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.passby.cli.terminal.Terminal;

/** Runs the manual's {@code serve} on a free port, and sends its {@code curl} commands to that server alone. */
final class ManualServer {
    private static final String USUAL = "http://127.0.0.1:8051";

    private Thread serving = new Thread();
    private String address = "";

    void start(List<String> args) throws InterruptedException {
        stop();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        String[] onAFreePort =
                Stream.concat(args.stream(), Stream.of("--port=0")).toArray(String[]::new);
        serving = new Thread(() -> Main.run(new Terminal(InputStream.nullInputStream(), out, out), onAFreePort));
        serving.start();
        while (serving.isAlive() && out.size() == 0) {
            serving.join(20);
        }
        String printed = out.toString(StandardCharsets.UTF_8);
        assertThat(printed).startsWith("Workbench");
        address = ManualTest.found("(http://[^/]+)", printed).get(0);
    }

    void curl(List<String> args) throws IOException, InterruptedException {
        String url = args.get(args.size() - 1);
        assertThat(url).startsWith(USUAL + "/");
        assertThat(serving.isAlive()).as("the page has started a server").isTrue();
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address + url.substring(USUAL.length())));
        StringBuilder form = new StringBuilder();
        for (int i = 0; i < args.size() - 1; i += 2) {
            String[] field = args.get(i + 1).split("=?@", -1);
            String content = text(Path.of(field[1]));
            if (args.get(i).equals("-F")) {
                form.append("--cut\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"%s\"\r\n\r\n%s\r\n"
                        .formatted(field[0], Path.of(field[1]).getFileName(), content));
                request.setHeader("Content-Type", "multipart/form-data; boundary=cut");
                request.POST(BodyPublishers.ofString(form + "--cut--\r\n"));
            } else {
                assertThat(args.get(i)).isEqualTo("--data-binary");
                request.setHeader("Content-Type", "application/x-www-form-urlencoded");
                request.POST(BodyPublishers.ofString(content));
            }
        }
        HttpResponse<String> answer = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .build()
                .send(request.build(), HttpResponse.BodyHandlers.ofString());
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
    }

    void stop() throws InterruptedException {
        serving.interrupt();
        serving.join();
    }
}
