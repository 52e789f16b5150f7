package org.passby.benchmark;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Scanner;

/** Times the routes of a warm server that take a dossier, each with a small and a large input. */
final class Routes {
    private static final int WARMING = 10;
    private static final int TIMED = 11;
    private static final int OK = 200;
    private static final String BOUNDARY = "boundary-of-fields";

    private final HttpClient client = HttpClient.newHttpClient();
    private final Samples samples;

    private record Route(String path, String query, Path large) {}

    Routes(Samples samples) {
        this.samples = samples;
    }

    void print() throws IOException, InterruptedException {
        Process server = Stopwatch.passby(Path.of("").toAbsolutePath(), "", "serve", "--port", "0")
                .redirectErrorStream(true)
                .start();
        try (Scanner output = new Scanner(server.getInputStream(), StandardCharsets.UTF_8)) {
            String address = output.findWithinHorizon("http://[\\d.]+:\\d+(?=\\D)", 0);
            String editions = "editions=r51-03-s3,r51-03-s9";
            for (Route route : List.of(
                    new Route("/api/v1/check", "", samples.register()),
                    new Route("/api/v1/explain", "", samples.manyRuns()),
                    new Route("/api/v1/compare", editions, samples.register()),
                    new Route("/workbench/report", "", samples.manyRuns()),
                    new Route("/workbench/comparison", editions, samples.manyRuns()),
                    new Route("/workbench/fleet", "changed=r51-03-s8&shift=limit=-2", samples.register()))) {
                URI uri = URI.create(address + route.path + "?" + route.query);
                System.out.printf(
                        Locale.ROOT,
                        "| `%s` | %.0f ms, small | large | %.0f ms | |%n",
                        route.path,
                        millis(uri, samples.car()),
                        millis(uri, route.large));
            }
        } finally {
            server.destroy();
        }
    }

    private double millis(URI route, Path dossier) throws IOException, InterruptedException {
        String base = dossier.equals(samples.register()) ? field("base", samples.base()) : "";
        HttpRequest request = HttpRequest.newBuilder(route)
                .header("Content-Type", "multipart/form-data; boundary=" + BOUNDARY)
                .POST(HttpRequest.BodyPublishers.ofString(
                        field("dossier", dossier) + base + "--" + BOUNDARY + "--\r\n"))
                .build();
        double[] millis = new double[WARMING + TIMED];
        for (int i = 0; i < millis.length; i++) {
            long start = System.nanoTime();
            HttpResponse<String> response = client.send(request, HttpResponse.BodyHandlers.ofString());
            millis[i] = (System.nanoTime() - start) / 1e6;
            if (response.statusCode() != OK) {
                throw new IllegalStateException(route + " answered " + response.body());
            }
        }
        return Stopwatch.median(Arrays.copyOfRange(millis, WARMING, millis.length));
    }

    private static String field(String name, Path file) throws IOException {
        return "--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"" + name + "\"; filename=\""
                + file.getFileName() + "\"\r\n\r\n" + Files.readString(file) + "\r\n";
    }
}
