package org.passby.web;

import java.net.InetAddress;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.passby.model.BadInputException;

/**
 * What a server is started with.
 *
 * @param address the address to listen on
 * @param port the port; 0 for any free one
 * @param amendments the user's folder of drafts, if any
 * @param edit whether the workbench may change that folder
 * @param allowJava whether the drafts may have functions, loops and other classes
 * @param sources by edition, the user's copy of its text
 */
public record Settings(
        InetAddress address,
        int port,
        @Nullable Path amendments,
        boolean edit,
        boolean allowJava,
        Map<String, Path> sources) {
    private static final int LAST_PORT = 65_535;

    /** Refuses, before anything listens, settings that would let the network change the drafts. */
    public Settings {
        sources = Map.copyOf(sources);
        if (port < 0 || port > LAST_PORT) {
            throw new BadInputException("", "--port: expected a number from 0 to " + LAST_PORT + ", but found " + port);
        }
        if (edit && amendments == null) {
            throw new BadInputException("", "--edit needs --amendments DIR, the folder that the drafts are kept in");
        }
        if (edit && !address.isLoopbackAddress()) {
            throw new BadInputException(
                    "",
                    "--edit is refused on " + address.getHostAddress()
                            + ": there is no login, so drafts can be edited only on a loopback address");
        }
    }

    /** Settings under which a draft can run no Java. */
    public Settings(InetAddress address, int port, @Nullable Path amendments, boolean edit) {
        this(address, port, amendments, edit, false, Map.of());
    }
}
