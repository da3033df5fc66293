/** One method's run on one problem, and how its front grew. */
@NullMarked
package dev.viva.benchmarks.trial;

import org.jspecify.annotations.NullMarked;
