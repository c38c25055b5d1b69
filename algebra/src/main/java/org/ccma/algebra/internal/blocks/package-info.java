/**
 * The table of blocks that searches found, and the ranks that follow from it. It touches no curve.
 */
@NullMarked
package org.ccma.algebra.internal.blocks;

import org.jspecify.annotations.NullMarked;
