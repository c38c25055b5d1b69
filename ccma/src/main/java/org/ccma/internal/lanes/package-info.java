/**
 * Programs as instructions on 64-bit lanes, which kernels and exports share. It touches only the
 * module algebra.
 */
@NullMarked
package org.ccma.internal.lanes;

import org.jspecify.annotations.NullMarked;
