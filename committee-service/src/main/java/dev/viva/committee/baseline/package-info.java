/** The first stages that the paper's two methods share, and the timing of all their stages. */
@NullMarked
package dev.viva.committee.baseline;

import org.jspecify.annotations.NullMarked;
