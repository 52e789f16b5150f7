/** Puts what a check found into text, JSON and HTML. Nothing here decides anything. */
package org.passby.report;
