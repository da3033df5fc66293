/** Trials of Viva itself, through a running gateway. */
@NullMarked
package dev.viva.benchmarks.system;

import org.jspecify.annotations.NullMarked;
