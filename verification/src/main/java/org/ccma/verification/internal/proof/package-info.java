/**
 * The proofs' own arithmetic, and the comparison of a bilinear map with a product. It reads the
 * numbers in the values of {@code algebra}, and uses none of the arithmetic that made them.
 */
@NullMarked
package org.ccma.verification.internal.proof;

import org.jspecify.annotations.NullMarked;
