/** Compiles and runs rules on Drools, and turns what they conclude into a report. It knows no law. */
package org.passby.engine;
