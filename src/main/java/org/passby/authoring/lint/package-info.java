/** Finds what is wrong with rules, above all what Drools would accept in silence. */
package org.passby.authoring.lint;
