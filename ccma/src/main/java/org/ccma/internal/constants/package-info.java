/**
 * The constants of circuits, as integer codes: those of a finite field, or exact ones with
 * parameters. It touches only {@code algebra}.
 */
@NullMarked
package org.ccma.internal.constants;

import org.jspecify.annotations.NullMarked;
