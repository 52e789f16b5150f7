package org.passby.facts;

/** A section of the dossier that holds a test. The engine insists that the rules bring each one to an end. */
public interface TestSection extends Keyed {}
