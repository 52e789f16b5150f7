/** The command line. It parses arguments, calls the public API and prints what that returns. */
package org.passby.cli;
