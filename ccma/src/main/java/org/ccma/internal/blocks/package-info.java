/**
 * Small multiplication algorithms that come from a search over rank-one forms, and that search. It
 * touches no curve.
 */
@NullMarked
package org.ccma.internal.blocks;

import org.jspecify.annotations.NullMarked;
