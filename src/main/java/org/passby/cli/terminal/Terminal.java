package org.passby.cli.terminal;

import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.passby.page.SafeText;

/**
 * The standard streams. Text is written in UTF-8 whatever the locale.
 *
 * @param in gives a batch
 * @param out takes the command's result and nothing else
 * @param err takes errors and progress
 */
public record Terminal(InputStream in, OutputStream out, OutputStream err) {
    static final int BUFFER = 1 << 16;

    public static Terminal system() {
        // System.out would swallow the error of a full disk, and the exit code would then vouch for a lost report.
        return new Terminal(
                System.in, new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), BUFFER), System.err);
    }

    /** Whether a person is at the other end. From Java 22 on there may be a console that is no terminal. */
    @SuppressWarnings("SystemConsoleNull")
    public static boolean isInteractive() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    /** Prints text as it is. It may wait in a buffer until {@link #flush}. */
    public void print(String text) {
        write(out, text);
    }

    /** Tells of an error, on standard error. */
    public void complain(String message) {
        remark("passby: " + message);
    }

    /** Writes a line that is not part of the result to standard error, with users' text made safe. */
    public void remark(String message) {
        write(err, SafeText.lines(message) + "\n");
    }

    public void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void write(OutputStream stream, String text) {
        write(stream, text.getBytes(StandardCharsets.UTF_8));
    }

    public static void write(OutputStream stream, byte[] bytes) {
        try {
            stream.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
