/**
 * Heuristics that find few additions for one matrix. They write circuits, and touch nothing else.
 */
@NullMarked
package org.ccma.internal.linear;

import org.jspecify.annotations.NullMarked;
