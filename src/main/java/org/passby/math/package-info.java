/** Decimal arithmetic for rules. It knows no law. */
package org.passby.math;
