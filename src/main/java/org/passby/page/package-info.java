/** The model in which every result is composed, and its writers for text, HTML and CSV. It knows no law. */
package org.passby.page;
