/** The immutable values that the public API returns, and the exceptions that it throws. */
package org.passby.model;
