/** The augmented ε-constraint on the whole model, which the paper compares its decomposition with. */
@NullMarked
package dev.viva.committee.monolithic;

import org.jspecify.annotations.NullMarked;
