/** Reads YAML and JSON into trees that remember their lines, and binds those trees to records. */
package org.passby.document;
