/** What front-service remembers of the workers' jobs. */
@NullMarked
package dev.viva.front.job;

import org.jspecify.annotations.NullMarked;
