/** Holds an amendment's rules against the user's copy of its text. */
package org.passby.whatif.audit;
