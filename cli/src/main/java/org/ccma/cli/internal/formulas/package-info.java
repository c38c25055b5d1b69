/** The command that finds formulas, and what is printed of one. It uses the public API alone. */
@NullMarked
package org.ccma.cli.internal.formulas;

import org.jspecify.annotations.NullMarked;
