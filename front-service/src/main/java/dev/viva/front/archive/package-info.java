/** Each run's non-dominated solutions, in memory and in the database. */
@NullMarked
package dev.viva.front.archive;

import org.jspecify.annotations.NullMarked;
