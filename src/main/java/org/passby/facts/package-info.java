/**
 * What rules match and insert. A dossier is a tree of the records whose components carry {@link org.passby.facts.Key};
 * the other records are what rules conclude from it. Nothing here knows a number or a choice of the regulations.
 *
 * <p>A later release may add components to a dossier's records, so build a dossier through {@code Dossiers} and never
 * through their constructors. A component that the dossier does not state is {@code null}, or an empty list.
 */
package org.passby.facts;
