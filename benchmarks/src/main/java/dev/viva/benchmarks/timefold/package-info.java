/** The peer: the same problem in Timefold Solver. */
@NullMarked
package dev.viva.benchmarks.timefold;

import org.jspecify.annotations.NullMarked;
