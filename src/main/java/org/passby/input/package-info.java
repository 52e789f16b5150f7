/** Turns users' files into dossiers: YAML, JSON, batches, tables and workbooks. */
package org.passby.input;
