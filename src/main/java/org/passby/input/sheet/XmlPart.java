package org.passby.input.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.passby.document.Encodings;
import org.passby.model.BadInputException;

/**
 * Walks through the elements of a workbook's part by their local names, so that the strict and the usual namespaces read
 * alike. It opens no other file, and holds no more than a cell's text.
 */
final class XmlPart implements AutoCloseable {
    private static final int LONGEST_TEXT = 100_000;
    private static final int LONGEST_TAG = 1_000_000;
    private static final int DEEPEST = 100;
    private static final String COMPATIBILITY = "http://schemas.openxmlformats.org/markup-compatibility/2006";
    private static final String PARSER_LIMIT = "http://www.oracle.com/xml/jaxp/properties/";

    private final String file;
    private final InputStream in;
    private final XMLStreamReader xml;
    private int depth;
    private int alternatives;
    private int sinceEvent;

    XmlPart(String file, InputStream in) throws IOException, XMLStreamException {
        this.file = file;
        this.in = in;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // No entity can be declared, but the parser counts each &amp; against these limits.
        factory.setProperty(PARSER_LIMIT + "totalEntitySizeLimit", "0");
        factory.setProperty(PARSER_LIMIT + "maxGeneralEntitySizeLimit", "0");
        xml = factory.createXMLStreamReader(characters());
    }

    // Left to decode the bytes itself, the parser would print its complaints.
    private Reader characters() throws IOException {
        PushbackInputStream bytes = new PushbackInputStream(in, 2);
        byte[] mark = bytes.readNBytes(2);
        bytes.unread(mark);
        Charset charset = Objects.requireNonNullElse(Encodings.wide(mark), StandardCharsets.UTF_8);
        PushbackReader text = new PushbackReader(new InputStreamReader(bytes, charset.newDecoder())) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                int read = super.read(buffer, offset, length);
                sinceEvent += read;
                if (sinceEvent > LONGEST_TAG) {
                    throw tooLong();
                }
                return read;
            }
        };
        int first = text.read();
        if (first >= 0 && first != '\uFEFF') {
            text.unread(first);
        }
        return text;
    }

    /** How deep the element in hand lies; 0 before the first. */
    int depth() {
        return depth;
    }

    /** Moves to the next element within the one at a depth, and tells whether there was one. */
    boolean next(int within) throws XMLStreamException {
        return next(within, null);
    }

    /** Moves on as {@link #next(int)} does, and keeps the characters that it passes. */
    boolean next(int within, @Nullable StringBuilder text) throws XMLStreamException {
        while (depth >= within && xml.hasNext()) {
            sinceEvent = 0;
            int event = xml.next();
            if (event == XMLStreamConstants.DTD || depth + alternatives > DEEPEST) {
                throw new XMLStreamException("no workbook is written so");
            } else if (isAlternative()) {
                alternatives += xml.isStartElement() ? 1 : -1;
                passChoice();
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
                return true;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (text != null && xml.isCharacters()) {
                append(text, xml.getText());
            }
        }
        return false;
    }

    private boolean isAlternative() {
        return (xml.isStartElement() || xml.isEndElement()) && COMPATIBILITY.equals(xml.getNamespaceURI());
    }

    // Of alternative contents, a reader that knows no extension takes the fallback alone (ECMA-376, part 3).
    private void passChoice() throws XMLStreamException {
        if (xml.isStartElement() && name().equals("Choice")) {
            for (int open = 1; open > 0; ) {
                sinceEvent = 0;
                xml.next();
                open += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
                if (open > DEEPEST) {
                    throw new XMLStreamException("no workbook is written so");
                }
            }
            alternatives--;
        }
    }

    /** Adds to a cell's text, within the limit on its length. */
    void append(StringBuilder text, String more) {
        if (text.append(more).length() > LONGEST_TEXT) {
            throw tooLong();
        }
    }

    private BadInputException tooLong() {
        return new BadInputException(file, "a cell is longer than the limit of 100,000 characters");
    }

    /** The characters of the element in hand, which is then left. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        leave(depth, text);
        return text.toString();
    }

    /** Leaves the element in hand unread. */
    void skip() throws XMLStreamException {
        leave(depth);
    }

    /** Leaves the element at a depth, with the rest of it unread. */
    void leave(int own) throws XMLStreamException {
        leave(own, null);
    }

    private void leave(int own, @Nullable StringBuilder text) throws XMLStreamException {
        while (depth >= own) {
            next(own, text);
        }
    }

    String name() {
        return xml.getLocalName();
    }

    /** The last attribute of a local name; empty if there is none. */
    String attribute(String name) {
        for (int i = xml.getAttributeCount() - 1; i >= 0; i--) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    int number(String attribute, int otherwise) {
        String text = attribute(attribute);
        return text.isEmpty() ? otherwise : Integer.parseInt(text.strip());
    }

    double decimal(String attribute, double otherwise) {
        String text = attribute(attribute);
        return text.isEmpty() ? otherwise : Double.parseDouble(text);
    }

    boolean flag(String attribute, boolean otherwise) {
        String text = attribute(attribute).strip();
        return text.isEmpty() ? otherwise : (text.equals("1") || text.equals("true"));
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
