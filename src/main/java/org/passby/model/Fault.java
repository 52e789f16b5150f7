package org.passby.model;

/**
 * One thing wrong with a user's file.
 *
 * @param file the file's name as the user gave it, with the sheet of a workbook
 * @param line the line or row, from 1; 0 if the fault has none
 * @param key the key or column concerned, such as {@code pass_by.runs[3].left}; empty if there is none
 * @param message what is wrong, and what was expected
 */
public record Fault(String file, int line, String key, String message) {
    /** The fault on one line: {@code file:line: key: message}. */
    public String describe() {
        String place = file + (line > 0 ? ":" + line : "");
        return (place.isEmpty() ? "" : place + ": ") + (key.isEmpty() ? "" : key + ": ") + message;
    }
}
