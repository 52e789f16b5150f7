/** What an amendment changes: in the rules, for one dossier and for a fleet. */
package org.passby.whatif;
