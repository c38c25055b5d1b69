/**
 * Judges algorithms and hand computations. The proof of an algorithm runs on this module's own
 * arithmetic, and nothing here can see the code that builds algorithms.
 */
@NullMarked
package org.ccma.verification;

import org.jspecify.annotations.NullMarked;
