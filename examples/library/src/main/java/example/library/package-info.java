/** A program that uses CCMA. */
@NullMarked
package example.library;

import org.jspecify.annotations.NullMarked;
