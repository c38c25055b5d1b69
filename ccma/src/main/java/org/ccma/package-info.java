/**
 * The entry points: {@link org.ccma.Ccma} turns a field, a curve or a worksheet into a verified
 * algorithm. Only what a first program needs belongs here. It may touch every floor below, but
 * neither kernels nor exports.
 */
@NullMarked
package org.ccma;

import org.jspecify.annotations.NullMarked;
