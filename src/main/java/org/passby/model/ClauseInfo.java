package org.passby.model;

import java.util.List;

/**
 * A clause as one edition has it.
 *
 * @param id its id, which is its file's name
 * @param paragraph the paragraph of its first rule, in that edition's numbering
 * @param says what its first rule does
 * @param evidence the weakest evidence of its rules
 * @param writtenBy the edition that wrote this wording
 * @param source the document which that edition encodes
 * @param file its rule file
 * @param text the file's text
 * @param provisions its rules
 */
public record ClauseInfo(
        String id,
        String paragraph,
        String says,
        Evidence evidence,
        String writtenBy,
        String source,
        String file,
        String text,
        List<Provision> provisions) {}
