/**
 * The search for a formula, on the scheduler. It takes plans from {@code products}, walks them as
 * circuits, and has the verifier prove the winner.
 */
@NullMarked
package org.ccma.optimize.internal.formulas;

import org.jspecify.annotations.NullMarked;
