package org.passby.document;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;
import org.passby.model.BadInputException;

/** Turns bytes into text. What is not UTF-8 is named by juniversalchardet. */
public final class Encodings {
    private static final int LONGEST_MARK = 4;

    private Encodings() {}

    /** The text of a file's bytes, without a byte-order mark. */
    public static String decode(String file, byte[] bytes) {
        if (bytes.length > Limits.BYTES) {
            throw new BadInputException(file, Limits.TOO_LARGE);
        }
        String text = new String(bytes, of(bytes));
        requireText(file, text);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** Refuses what is no text. */
    public static void requireText(String file, String decoded) {
        if (decoded.indexOf('\0') >= 0) {
            throw new BadInputException(file, "expected text, found binary data; if it is text, save it as UTF-8");
        }
    }

    /** The encoding of a text, or of one that starts with these bytes. */
    public static Charset of(byte[] bytes) {
        CharBuffer room = CharBuffer.allocate(bytes.length);
        if (!StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes), room, false)
                .isError()) {
            return StandardCharsets.UTF_8;
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes);
        detector.dataEnd();
        String name = Objects.requireNonNullElse(detector.getDetectedCharset(), "unknown");
        return Charset.forName(Charset.isSupported(name) ? name : "windows-1252");
    }

    /** The encoding that a text's byte-order mark names, if it takes more than a byte for a Latin letter. */
    public static @Nullable Charset wide(byte[] start) {
        byte[] mark = Arrays.copyOf(start, LONGEST_MARK);
        Arrays.fill(mark, Math.min(start.length, LONGEST_MARK), LONGEST_MARK, (byte) ' ');
        String name = UniversalDetector.detectCharsetFromBOM(mark);
        return (name != null && name.matches("UTF-(16|32).*")) ? Charset.forName(name) : null;
    }
}
