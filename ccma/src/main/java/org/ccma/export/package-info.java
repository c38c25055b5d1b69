/**
 * The exchange of algorithms with other tools: the exporters' service interface, their registry,
 * and the readers. It touches programs and searches, and knows nothing of curves.
 */
@NullMarked
package org.ccma.export;

import org.jspecify.annotations.NullMarked;
