/** NSGA-II and NSGA-III selection over cost vectors, in which less is better. It knows nothing of defences. */
@NullMarked
package dev.viva.committee.evolution;

import org.jspecify.annotations.NullMarked;
