/** Reads the user's copy of a text, as PDF or plain text, into its paragraphs and their numbers. */
package org.passby.whatif.source;
