package org.passby;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.passby.model.BatchEntry;

/** Works through any number of dossiers on all cores, in their order and in bounded memory. */
public final class Batches {
    // Handing over single items would wake a thread for every few microseconds of work.
    private static final int USUAL_CHUNK = 16;

    /** A register's rows are small, and most take next to no time. */
    private static final int CHUNK_OF_ROWS = 256;

    private static final int CHUNKS_PER_THREAD = 3;

    private Batches() {}

    /**
     * Applies {@code work} to each item on several threads, and gives the results to {@code sink} on the calling thread,
     * in the items' order. If the stream, the work or the sink throws, the batch stops and this method throws the same.
     * No thread outlives the call. After an {@linkplain BatchEntry#isAwaited awaited} entry, every result so far is given
     * before the stream is asked for more.
     */
    public static <T, R> void map(Stream<T> items, Function<? super T, ? extends R> work, Consumer<? super R> sink) {
        int threads = Runtime.getRuntime().availableProcessors();
        ExecutorService pool = Executors.newFixedThreadPool(threads, task -> new Thread(task, "passby-batch"));
        Deque<Future<List<R>>> pending = new ArrayDeque<>();
        try {
            Iterator<T> rest = items.iterator();
            // Chunks start small, so that a batch of a few files is spread over the threads too.
            for (int size = 1; rest.hasNext(); size = Math.min(size + 1, CHUNK_OF_ROWS)) {
                List<T> chunk = take(rest, size);
                pending.add(pool.submit(() -> chunk.stream().<R>map(work).toList()));
                int ahead = isAwaited(chunk.get(chunk.size() - 1)) ? 1 : threads * CHUNKS_PER_THREAD;
                while (pending.size() >= ahead) {
                    resultOf(pending.remove()).forEach(sink);
                }
            }
            while (!pending.isEmpty()) {
                resultOf(pending.remove()).forEach(sink);
            }
        } finally {
            stop(pool);
        }
    }

    private static <T> List<T> take(Iterator<T> items, int most) {
        List<T> chunk = new ArrayList<>(most);
        while (chunk.size() < most && items.hasNext()) {
            chunk.add(items.next());
            T last = chunk.get(chunk.size() - 1);
            if (isAwaited(last)
                    || (chunk.size() >= USUAL_CHUNK && !(last instanceof BatchEntry entry && entry.isRow()))) {
                break;
            }
        }
        return chunk;
    }

    private static boolean isAwaited(Object item) {
        return item instanceof BatchEntry entry && entry.isAwaited();
    }

    private static <R> R resultOf(Future<R> future) {
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the batch was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    private static void stop(ExecutorService pool) {
        pool.shutdownNow();
        try {
            pool.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
