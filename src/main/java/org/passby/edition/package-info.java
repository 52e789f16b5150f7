/** Manifests and rule files, and how they resolve to the clauses of an edition. Nothing here runs a rule. */
package org.passby.edition;
