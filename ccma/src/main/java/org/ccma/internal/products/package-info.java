/**
 * Plans for a product of polynomials, plain or modulo a tower, over any ring of constants. It wires
 * circuits, and asks the rank planner for blocks; it knows no basis but the monomials.
 */
@NullMarked
package org.ccma.internal.products;

import org.jspecify.annotations.NullMarked;
