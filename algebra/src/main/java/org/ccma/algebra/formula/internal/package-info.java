/**
 * What the readers, the proof and the exporters of formulas share: the way from expressions to
 * steps, and from constants to any ring. It uses only {@code algebra}.
 */
@NullMarked
package org.ccma.algebra.formula.internal;

import org.jspecify.annotations.NullMarked;
