/** The tables and plots. */
@NullMarked
package dev.viva.benchmarks.report;

import org.jspecify.annotations.NullMarked;
