package org.passby.web;

import io.javalin.http.Context;
import java.nio.charset.StandardCharsets;

/** The body of an answer. */
record Reply(String mediaType, String text) {
    static final String JSON = "application/json";

    /** Text that is JSON already. */
    static Reply json(String text) {
        return new Reply(JSON, text);
    }

    static Reply of(Object value) {
        return json(Json.write(value));
    }

    void sendTo(Context context) {
        context.contentType(mediaType).result(text.getBytes(StandardCharsets.UTF_8));
    }
}
