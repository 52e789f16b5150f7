package org.passby.cli.command;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.passby.Workshop;
import org.passby.cli.option.AmendmentsOption;
import org.passby.cli.terminal.ExitCode;
import org.passby.cli.terminal.Failures;
import org.passby.cli.terminal.Subcommand;
import org.passby.cli.terminal.Terminal;
import org.passby.web.Server;
import org.passby.web.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Serves the workbench and the JSON API until the program is stopped. */
@Command(
        name = "serve",
        description = "Serve the workbench for a browser, and the JSON API.",
        footer = {"", "Examples:", "  passby serve", "  passby serve --edit --amendments drafts"})
public final class ServeCommand extends Subcommand {
    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on (default: ${DEFAULT-VALUE}).")
    private String host = "127.0.0.1";

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port, or 0 for any free one (default: ${DEFAULT-VALUE}).")
    private int port = 8051;

    @Option(names = "--edit", description = "Let the workbench change the drafts in --amendments. On loopback only.")
    private boolean edit;

    @Option(
            names = "--source",
            paramLabel = "EDITION=FILE",
            description = "Your copy of an edition's text, to show beside its rules. May be repeated.")
    private Map<String, Path> sources = new LinkedHashMap<>();

    @Mixin
    private AmendmentsOption amendments = new AmendmentsOption();

    @Override
    public Integer call() {
        Terminal terminal = terminal();
        Settings settings = new Settings(
                address(), port, amendments.folder(), edit, amendments.java().allowed(), sources);
        try (Server server = Server.start(settings, failure -> Failures.report(failure, terminal))) {
            Runtime.getRuntime().addShutdownHook(new Thread(server::close));
            terminal.print("Workbench  " + server.workbench() + "\nJSON API   " + server.description() + "\n");
            terminal.flush();
            if (edit) {
                terminal.remark(
                        "Keep the workbench's address to yourself: its token lets a browser run rules on this computer.");
            } else if (!settings.address().isLoopbackAddress()) {
                terminal.remark(
                        "Anyone who can reach this address can check dossiers and read the rules: there is no login.");
            }
            terminal.remark("Press Ctrl+C to stop.");
            if (edit) {
                Workshop.warmUp();
            }
            server.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return ExitCode.OK;
    }

    private InetAddress address() {
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException e) {
            throw misuse("--host: '" + host + "' is not an address of this computer");
        }
    }
}
