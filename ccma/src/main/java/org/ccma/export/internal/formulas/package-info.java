/**
 * Formulas as source that is generic in the user's type of scalars. It reads a proved formula, and
 * uses only {@code algebra} and the texts that the formats share.
 */
@NullMarked
package org.ccma.export.internal.formulas;

import org.jspecify.annotations.NullMarked;
