/** Which rules give what others read, and where a rule's conditions stop for one dossier. */
package org.passby.graph;
