/** A draft as a working document: its changes marked in the text, its dates and its impact. */
package org.passby.whatif.proposal;
