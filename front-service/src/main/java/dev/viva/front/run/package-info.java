/** The rows of runs and their leases. */
@NullMarked
package dev.viva.front.run;

import org.jspecify.annotations.NullMarked;
