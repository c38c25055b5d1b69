/**
 * The proof of a formula, and the judge of printed ones: their reader, the account of a fault and
 * the search for the misprint. It uses {@code algebra} and the proofs' arithmetic, and no curve.
 */
@NullMarked
package org.ccma.verification.internal.formulas;

import org.jspecify.annotations.NullMarked;
