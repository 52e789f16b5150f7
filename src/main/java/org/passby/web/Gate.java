package org.passby.web;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;

/**
 * Hands a request that Jetty has admitted to one of a few workers, once its body is whole. It bounds the time that a
 * request takes in all, and the memory of the bodies.
 */
final class Gate implements AutoCloseable {
    private static final int CHUNK = 16 * 1024;

    private final ServerCapacity capacity;
    private final Semaphore memory;
    private final ThreadPoolExecutor workers;

    Gate(ServerCapacity capacity) {
        this.capacity = capacity;
        this.memory = new Semaphore(capacity.heldBytes());
        this.workers = (ThreadPoolExecutor) Executors.newFixedThreadPool(capacity.workers(), task -> {
            Thread thread = new Thread(task, "passby-worker");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** A route that takes the given query parameters and no others. */
    Handler to(List<String> parameters, Function<Call, Reply> work) {
        return context -> {
            long deadline = System.nanoTime() + capacity.time().toNanos();
            ByteArrayOutputStream body = new ByteArrayOutputStream();
            Reply reply;
            try {
                read(context, body, deadline);
                Call call = new Call(
                        new Query(context, parameters), new Payload(context, body.toByteArray(), capacity), deadline);
                reply = await(workers.submit(() -> work.apply(call)), deadline);
            } finally {
                memory.release(body.size());
            }
            reply.sendTo(context);
        };
    }

    @Override
    public void close() {
        workers.shutdownNow();
    }

    private void read(Context context, ByteArrayOutputStream body, long deadline) {
        // Jetty's SizeLimitHandler would hang up on a client that is still sending, which then never sees the refusal.
        if (context.req().getContentLengthLong() > capacity.bodyBytes()) {
            throw capacity.tooLarge("the body");
        }
        byte[] chunk = new byte[CHUNK];
        try {
            InputStream in = context.req().getInputStream();
            for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
                if (body.size() + count > capacity.bodyBytes()) {
                    throw capacity.tooLarge("the body");
                }
                if (System.nanoTime() - deadline > 0) {
                    throw capacity.unfinished();
                }
                if (!memory.tryAcquire(count)) {
                    throw ServerCapacity.busy();
                }
                body.write(chunk, 0, count);
            }
        } catch (IOException stalledOrCut) {
            throw capacity.unfinished();
        }
    }

    private Reply await(Future<Reply> task, long deadline) throws InterruptedException {
        try {
            return task.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            // No interrupt: it would close the jar that the worker may be reading, or cut a save in half.
            task.cancel(false);
            workers.purge();
            throw capacity.unanswered();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        }
    }
}
