/** Stored problems and their versions. */
@NullMarked
package dev.viva.front.problem;

import org.jspecify.annotations.NullMarked;
