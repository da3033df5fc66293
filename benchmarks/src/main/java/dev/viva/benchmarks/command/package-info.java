/** The benchmark's command: which methods run on which problems. */
@NullMarked
package dev.viva.benchmarks.command;

import org.jspecify.annotations.NullMarked;
