/**
 * Straight-line programs with shared subexpressions, for one matrix or for a whole multiplication
 * algorithm. It touches only circuits and their heuristics.
 */
@NullMarked
package org.ccma.program;

import org.jspecify.annotations.NullMarked;
