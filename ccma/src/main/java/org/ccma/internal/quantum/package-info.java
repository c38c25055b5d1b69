/**
 * Quantum circuits for c += a b with few gates: walks of three registers through the linear forms
 * of an algorithm. It is handed its descent to bits, and touches no search.
 */
@NullMarked
package org.ccma.internal.quantum;

import org.jspecify.annotations.NullMarked;
