/**
 * Plans for the least total cost: circuits that follow a tree of towers, places and splits of
 * polynomials, and the units of a search among them. It touches the plans for the least rank and
 * the circuit graph, and no scheduler.
 */
@NullMarked
package org.ccma.internal.design;

import org.jspecify.annotations.NullMarked;
