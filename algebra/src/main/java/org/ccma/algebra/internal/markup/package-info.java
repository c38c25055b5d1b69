/**
 * Puts users' text into XML and LaTeX, for every module that writes pages. It touches nothing else.
 */
@NullMarked
package org.ccma.algebra.internal.markup;

import org.jspecify.annotations.NullMarked;
