/**
 * Fast multiplication: an algorithm compiled at run time, and the batches on which it works. It
 * touches programs and their plans, and knows nothing of curves.
 */
@NullMarked
package org.ccma.kernel;

import org.jspecify.annotations.NullMarked;
