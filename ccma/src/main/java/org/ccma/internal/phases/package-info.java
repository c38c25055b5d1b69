/**
 * Phase polynomials with few T gates: from the linear forms of products to weighted parities. It
 * knows no circuit but the one that it reads parities from, and uses only the module algebra.
 */
@NullMarked
package org.ccma.internal.phases;

import org.jspecify.annotations.NullMarked;
