/** Which bases an algorithm may have. It touches only the module algebra. */
@NullMarked
package org.ccma.internal.basis;

import org.jspecify.annotations.NullMarked;
