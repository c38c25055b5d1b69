/**
 * The search for the trade-off between rank, additions and depth. It touches the scheduler and the
 * plans for the least cost.
 */
@NullMarked
package org.ccma.optimize.internal.front;

import org.jspecify.annotations.NullMarked;
