/**
 * Exact polynomials in named variables on Symja's engine (JAS), over the rationals, a large prime
 * or GF(q), and normal forms modulo a tower. It uses the notation and the fields, and no formula.
 */
@NullMarked
package org.ccma.algebra.internal.exact;

import org.jspecify.annotations.NullMarked;
