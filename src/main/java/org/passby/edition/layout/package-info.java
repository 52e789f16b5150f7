/** The notation in which a manifest's charts and forms name their values, and its check. */
package org.passby.edition.layout;
