package org.passby.cli.option;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import org.apache.commons.lang3.EnumUtils;
import org.jspecify.annotations.Nullable;
import org.passby.cli.terminal.FileFormat;
import org.passby.cli.terminal.Output;
import org.passby.cli.terminal.Terminal;
import picocli.CommandLine.Option;

/** The options {@code --output} and {@code --force}. */
public final class OutputOption {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file, which appears only when it is whole.")
    private @Nullable Path file;

    @Option(
            names = "--force",
            description = "Let --output take any name, and replace a file that passby did not write.")
    private boolean force;

    /** The format that was asked for; or else the one that the file's extension names; or else the usual one. */
    public <F extends Enum<F>> F format(@Nullable F asked, F usual) {
        if (asked != null || file == null) {
            return asked == null ? usual : asked;
        }
        return EnumUtils.getEnumIgnoreCase(usual.getDeclaringClass(), FileFormat.namedBy(file), usual);
    }

    /** Whether the result goes to a file and not to standard output. */
    public boolean isFile() {
        return file != null && !file.toString().equals("-");
    }

    /** Opens the file, or else standard output. */
    public Output open(Terminal terminal, FileFormat format, Collection<Path> inputs) {
        return Output.open(terminal, isFile() ? file : null, format, inputs, force);
    }

    /** Writes a whole result at once. */
    public void write(Terminal terminal, FileFormat format, Collection<Path> inputs, String text) {
        write(terminal, format, inputs, text.getBytes(StandardCharsets.UTF_8));
    }

    /** The same with bytes. A file that holds just these loses nothing, so it needs no mark. */
    public void write(Terminal terminal, FileFormat format, Collection<Path> inputs, byte[] bytes) {
        try (Output output = Output.open(terminal, isFile() ? file : null, format, inputs, force || holds(bytes))) {
            output.write(bytes);
            output.commit();
        }
    }

    private boolean holds(byte[] bytes) {
        try {
            return file != null
                    && Files.isRegularFile(file)
                    && Files.size(file) == bytes.length
                    && Arrays.equals(Files.readAllBytes(file), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
