package org.passby.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.util.JavalinException;
import jakarta.servlet.DispatcherType;
import java.net.Inet6Address;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.server.handler.QoSHandler;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;
import org.passby.Checker;
import org.passby.model.BadInputException;

/** A running server. */
public final class Server implements AutoCloseable {
    private static final int CONNECTIONS = 1_000;
    // With all connections taken, those that are silent for this long make way.
    private static final Duration CROWDED_IDLE = Duration.ofMillis(500);
    // Enough to refuse requests and serve files while every admitted request holds a thread.
    private static final int SPARE_THREADS = 32;

    private final Settings settings;
    private final Guard guard = new Guard();
    private final GracefulHandler underWay = new GracefulHandler();
    private final Duration longestRequest;
    private final Gate gate;
    private final @Nullable EditedDrafts drafts;
    private final Javalin javalin;

    private Server(Settings settings, ServerCapacity capacity, Consumer<Throwable> log) {
        Path amendments = settings.amendments();
        EditedDrafts edited =
                settings.edit() && amendments != null ? EditedDrafts.in(amendments, settings.allowJava()) : null;
        Supplier<Checker> checker = edited == null ? fixed(settings) : edited::checker;
        Sources sources = new Sources(settings.sources(), checker);
        this.settings = settings;
        this.longestRequest = capacity.time();
        this.drafts = edited;
        this.gate = new Gate(capacity);
        this.javalin = Javalin.create(config -> {
            listen(config, settings, capacity, underWay);
            Refusals.install(config, underWay::isShutdown, log);
            config.routes.before(Guard::restrictBrowser);
            if (settings.address().isLoopbackAddress()) {
                config.routes.before(Guard::demandLoopbackHost);
            }
            Assets.install(config);
            new Api(checker).install(config.routes, gate);
            new WorkbenchRoutes(checker, edited == null ? List::of : edited::leftOut, sources, settings.edit())
                    .install(config.routes, gate);
            new FleetRoutes(checker, sources).install(config.routes, gate);
            if (edited != null) {
                new EditRoutes(edited).install(config.routes, gate, guard);
            }
        });
    }

    /**
     * Starts to listen.
     *
     * @param log hears of internal errors, whose causes no client is told
     * @throws BadInputException if the address cannot be used, or drafts that are not being edited cannot be loaded
     */
    public static Server start(Settings settings, Consumer<Throwable> log) {
        return start(settings, ServerCapacity.usual(), log);
    }

    static Server start(Settings settings, ServerCapacity capacity, Consumer<Throwable> log) {
        Server server = new Server(settings, capacity, log);
        try {
            server.javalin.start();
        } catch (JavalinException e) {
            server.close();
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw new BadInputException(
                    "",
                    "cannot listen on " + server.host() + ":" + settings.port() + ": " + cause.getMessage()
                            + "; choose another --host or --port");
        }
        return server;
    }

    /** Where the server answers. */
    public URI address() {
        return URI.create("http://" + host() + ":" + javalin.port() + "/");
    }

    /** What to open in a browser. The token is in the fragment, which browsers neither send nor log. */
    public URI workbench() {
        return settings.edit() ? address().resolve("#token=" + guard.token()) : address();
    }

    /** Where the OpenAPI description is. */
    public URI description() {
        return address().resolve(Api.DESCRIPTION);
    }

    /** Waits until the server stops. */
    public void join() throws InterruptedException {
        javalin.jettyServer().server().join();
    }

    /** Turns new requests away, answers those that are under way, and stops. */
    @Override
    public synchronized void close() {
        underWay.shutdown()
                .copy()
                .completeOnTimeout(null, longestRequest.plusSeconds(1).toMillis(), TimeUnit.MILLISECONDS)
                .join();
        javalin.stop();
        gate.close();
        if (drafts != null) {
            drafts.close();
        }
    }

    private String host() {
        if (settings.address() instanceof Inet6Address address) {
            return address.isLoopbackAddress() ? "[::1]" : "[" + address.getHostAddress() + "]";
        }
        return settings.address().getHostAddress();
    }

    private static Supplier<Checker> fixed(Settings settings) {
        Path amendments = settings.amendments();
        Checker.Builder builder =
                amendments == null ? Checker.builder() : Checker.builder().amendments(amendments);
        Checker checker = (settings.allowJava() ? builder.allowJava() : builder).build();
        return () -> checker;
    }

    private static void listen(
            JavalinConfig config, Settings settings, ServerCapacity capacity, GracefulHandler underWay) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.compressionStrategy = CompressionStrategy.NONE;
        config.jetty.threadPool = new QueuedThreadPool(capacity.requests() + SPARE_THREADS);
        QoSHandler places = new QoSHandler();
        places.setMaxRequestCount(capacity.requests());
        places.setMaxSuspendedRequestCount(0);
        places.includePath(Api.ROOT + "/*", WorkbenchRoutes.ROOT + "/*", EditRoutes.ROOT + "/*");
        // A supervisor must not take a busy server for a dead one.
        places.excludePath(Api.HEALTH);
        underWay.setHandler(places);
        ConnectionDeadline deadline = new ConnectionDeadline(capacity.time(), underWay);
        config.jetty.modifyServer(server -> {
            NetworkConnectionLimit connections = new NetworkConnectionLimit(CONNECTIONS, server);
            connections.setEndPointIdleTimeout(CROWDED_IDLE.toMillis());
            server.addBean(connections);
            server.setHandler(deadline);
        });
        config.jetty.modifyServletContextHandler(
                servlets -> servlets.addFilter(new HeadAsGet(), "/*", EnumSet.of(DispatcherType.REQUEST)));
        config.jetty.addConnector((server, http) -> {
            ServerConnector connector = new ServerConnector(server, 1, 1, new HttpConnectionFactory(http));
            connector.setHost(settings.address().getHostAddress());
            connector.setPort(settings.port());
            connector.setAcceptQueueSize(CONNECTIONS);
            connector.setIdleTimeout(capacity.time().toMillis());
            connector.addBean(deadline, false);
            return connector;
        });
    }
}
