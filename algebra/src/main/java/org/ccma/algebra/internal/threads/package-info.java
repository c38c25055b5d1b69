/** Lets long work be stopped, or shields it from a stop. It touches only the listener. */
@NullMarked
package org.ccma.algebra.internal.threads;

import org.jspecify.annotations.NullMarked;
