package org.passby.web;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.Header;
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
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.util.BufferUtil;

/**
 * Hands a request that Jetty has admitted to one of a few workers, once its body is whole. It bounds the time that a
 * request takes in all, and the memory of the bodies.
 */
final class Gate implements AutoCloseable {
    private static final int CHUNK = 16 * 1024;
    private static final int WATCH_MILLIS = 100;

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
                Future<Reply> task = workers.submit(() -> {
                    call.requireClient();
                    return work.apply(call);
                });
                watchClient(context, call, task, deadline);
                reply = await(task, deadline);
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

    /** Tells a call if its client hangs up before the work is done. Jetty notices that only when it next reads. */
    private static void watchClient(Context context, Call call, Future<Reply> task, long deadline)
            throws InterruptedException {
        EndPoint client = ServletContextRequest.getServletContextRequest(context.req())
                .getConnectionMetaData()
                .getConnection()
                .getEndPoint();
        int read = 0;
        while (read == 0 && System.nanoTime() - deadline < 0 && !isDoneSoon(task)) {
            try {
                read = client.fill(BufferUtil.allocate(1));
            } catch (IOException reset) {
                read = -1;
            }
        }
        if (read < 0) {
            call.drop();
        } else if (read > 0) {
            // That was the start of its next request, which it will send again on a new connection.
            context.header(Header.CONNECTION, "close");
        }
    }

    private static boolean isDoneSoon(Future<Reply> task) throws InterruptedException {
        try {
            task.get(WATCH_MILLIS, TimeUnit.MILLISECONDS);
            return true;
        } catch (ExecutionException | TimeoutException e) {
            return task.isDone();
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
