package org.passby.web;

import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.passby.model.BadInputException;
import org.passby.model.RuleFaultException;

/** Turns every failure into problem details, so that no client ever sees a stack trace or a page of Jetty's. */
final class Refusals {
    private Refusals() {}

    /** Installs the handlers; {@code log} hears of the failures that are this program's own fault. */
    static void install(JavalinConfig config, BooleanSupplier stopping, Consumer<Throwable> log) {
        config.http.prefer405over404 = true;
        config.routes.exception(Exception.class, (failure, context) -> send(refusal(failure, log), context));
        config.routes.exception(
                HttpResponseException.class, (failure, context) -> send(unrouted(failure, context), context));
        config.jetty.modifyServer(server -> server.setErrorHandler(
                (request, response, done) -> turnedAway(response, stopping.getAsBoolean(), done)));
    }

    private static Refusal refusal(Exception failure, Consumer<Throwable> log) {
        if (failure instanceof Refusal refusal) {
            return refusal;
        }
        if (failure instanceof BadInputException bad) {
            return new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, bad);
        }
        if (failure instanceof RuleFaultException) {
            return new Refusal(HttpStatus.INTERNAL_SERVER_ERROR, "the rules are at fault: " + failure.getMessage());
        }
        log.accept(failure);
        return new Refusal(HttpStatus.INTERNAL_SERVER_ERROR, "internal error; the server's terminal tells the cause");
    }

    private static Refusal unrouted(HttpResponseException failure, Context context) {
        HttpStatus status = HttpStatus.forStatus(failure.getStatus());
        if (status == HttpStatus.METHOD_NOT_ALLOWED) {
            context.header(
                    Header.ALLOW,
                    String.join(", ", failure.getDetails().values()).replace("GET", "GET, HEAD"));
        }
        return new Refusal(
                status, "cannot " + context.req().getMethod() + " " + context.path() + "; see " + Api.DESCRIPTION);
    }

    private static void send(Refusal refusal, Context context) {
        Refusal.Details details = refusal.details();
        if (details.status() == HttpStatus.SERVICE_UNAVAILABLE.getCode()) {
            context.header(Header.RETRY_AFTER, "1");
        }
        context.status(details.status());
        new Reply(Refusal.MEDIA_TYPE, WebJson.write(details)).sendTo(context);
    }

    /** Answers a request that Jetty refused before any route saw it. */
    private static boolean turnedAway(Response response, boolean stopping, Callback done) {
        HttpStatus status = HttpStatus.forStatus(response.getStatus());
        Refusal refusal = new Refusal(status, "the request cannot be read as HTTP");
        if (status == HttpStatus.SERVICE_UNAVAILABLE) {
            refusal = stopping ? new Refusal(status, "the server is stopping") : ServerCapacity.busy();
            response.getHeaders().put(Header.RETRY_AFTER, "1");
        }
        response.getHeaders().put(Header.CONTENT_TYPE, Refusal.MEDIA_TYPE);
        response.write(true, ByteBuffer.wrap(WebJson.write(refusal.details()).getBytes(StandardCharsets.UTF_8)), done);
        return true;
    }
}
