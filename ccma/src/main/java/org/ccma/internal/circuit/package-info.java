/**
 * The one graph of sums and products: building circuits from parts, counting their gates, and
 * shortening them by a random walk. It touches only the module algebra.
 */
@NullMarked
package org.ccma.internal.circuit;

import org.jspecify.annotations.NullMarked;
