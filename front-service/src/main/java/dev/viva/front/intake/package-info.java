/** Reads the solutions topic into the runs' fronts. */
@NullMarked
package dev.viva.front.intake;

import org.jspecify.annotations.NullMarked;
