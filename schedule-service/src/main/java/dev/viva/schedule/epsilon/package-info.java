/** The augmented ε-constraint method, apart from any solver. */
@NullMarked
package dev.viva.schedule.epsilon;

import org.jspecify.annotations.NullMarked;
