/**
 * The public API. Start at {@link org.passby.Checker}.
 *
 * <p>This package, {@code org.passby.model}, {@code org.passby.facts} and {@code org.passby.math} are promised to last.
 */
package org.passby;
