/**
 * Programs in another basis and over the prime field, for kernels, exports and quantum circuits. It
 * touches programs and circuits, and builds no algorithm itself.
 */
@NullMarked
package org.ccma.internal.lowering;

import org.jspecify.annotations.NullMarked;
