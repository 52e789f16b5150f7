package org.passby.facts;

/**
 * The keys that manifests add to a record: sections to the dossier, or values to a section or a row. It is a record
 * that is made from the manifests, and {@link Keys} reads its keys as those of the record that holds it.
 *
 * <p>The one for the dossier has the others as its nested classes, each under the name of the record that holds it.
 */
public interface OwnKeys extends Keyed {
    /** The package of what the built-in editions declare. The build writes its classes. */
    String BUILT_IN = "org.passby.facts.declared";

    /** The package of what drafts declare. */
    String DRAFTED = "org.passby.facts.own";

    /** The name, in either package, of the record of the dossier's declared sections. */
    String SECTIONS = "DossierOwnSections";

    /** Those of a record to which no manifest adds. */
    OwnKeys NONE = new None();

    /** No keys. */
    record None() implements OwnKeys {}
}
