package org.passby.web;

import io.javalin.http.HttpStatus;
import java.time.Duration;

/**
 * How much the server takes on before it refuses.
 *
 * @param workers requests that are worked on at once
 * @param queue further requests that may upload or wait for a worker
 * @param time how long one request may take, from its first byte to its answer
 * @param bodyBytes the size of one request's body
 * @param heldBytes the size of all the bodies in memory together
 */
record ServerCapacity(int workers, int queue, Duration time, int bodyBytes, int heldBytes) {
    static final int MEGABYTE = 1024 * 1024;

    static ServerCapacity usual() {
        int cores = Runtime.getRuntime().availableProcessors();
        return new ServerCapacity(Math.max(2, cores), 64, Duration.ofSeconds(30), 10 * MEGABYTE, 40 * MEGABYTE);
    }

    int requests() {
        return workers + queue;
    }

    Refusal tooLarge(String what) {
        return new Refusal(
                HttpStatus.CONTENT_TOO_LARGE, what + " is larger than the limit of " + bodyBytes / MEGABYTE + " MB");
    }

    Refusal unfinished() {
        return new Refusal(
                HttpStatus.REQUEST_TIMEOUT, "the body did not arrive whole within the limit of " + seconds());
    }

    Refusal unanswered() {
        return new Refusal(HttpStatus.SERVICE_UNAVAILABLE, "no answer within the limit of " + seconds());
    }

    static Refusal busy() {
        return new Refusal(HttpStatus.SERVICE_UNAVAILABLE, "the server is busy; try again in a moment");
    }

    private String seconds() {
        return time.toSeconds() + " s";
    }
}
