/** The guided method: a population of witnesses, whose best are published and sent to the workers for proof. */
@NullMarked
package dev.viva.committee.guided;

import org.jspecify.annotations.NullMarked;
