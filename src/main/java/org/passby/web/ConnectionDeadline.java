package org.passby.web;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Connection;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.thread.Scheduler;

/**
 * Closes a connection whose next request's headers are not whole in time. Jetty's own timeout starts again with every
 * byte, so headers that drip in would hold a connection for hours.
 *
 * <p>Within the same time it reads off the rest of a refused body. Many clients read nothing until they have sent
 * everything, and would see a broken pipe for an answer if Jetty hung up at once.
 */
final class ConnectionDeadline extends Handler.Wrapper implements Connection.Listener {
    private final Duration time;
    private final Map<Connection, Scheduler.Task> waiting = new ConcurrentHashMap<>();

    ConnectionDeadline(Duration time, Handler next) {
        super(next);
        this.time = time;
    }

    @Override
    public void onOpened(Connection connection) {
        startWaiting(connection);
    }

    @Override
    public void onClosed(Connection connection) {
        stopWaiting(connection);
    }

    @Override
    public boolean handle(Request request, Response response, Callback done) throws Exception {
        Connection connection = request.getConnectionMetaData().getConnection();
        stopWaiting(connection);
        Request.addCompletionListener(request, failure -> startWaiting(connection));
        if (request.getHeaders().contains(HttpHeader.EXPECT)) {
            return super.handle(request, response, done);
        }
        Request readOffLater = new Request.Wrapper(request) {
            @Override
            public boolean consumeAvailable() {
                return true;
            }
        };
        Runnable readOff = () -> {
            startWaiting(connection);
            Content.Source.consumeAll(request, Callback.from(done::succeeded));
        };
        return super.handle(readOffLater, response, Callback.from(readOff, done::failed));
    }

    private void startWaiting(Connection connection) {
        Runnable giveUp = () -> {
            waiting.remove(connection);
            connection.getEndPoint().close();
        };
        waiting.computeIfAbsent(connection, idle -> getServer().getScheduler().schedule(giveUp, time));
    }

    private void stopWaiting(Connection connection) {
        Scheduler.Task timer = waiting.remove(connection);
        if (timer != null) {
            timer.cancel();
        }
    }
}
