/**
 * Formulas: programs with exact constants for a stated product, over any ring. These are values;
 * {@code verification} proves them and {@code ccma} finds them. It uses only {@code algebra}.
 */
@NullMarked
package org.ccma.algebra.formula;

import org.jspecify.annotations.NullMarked;
