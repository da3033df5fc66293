/** JMH benchmarks of the search's inner loops. */
@NullMarked
package dev.viva.benchmarks.micro;

import org.jspecify.annotations.NullMarked;
