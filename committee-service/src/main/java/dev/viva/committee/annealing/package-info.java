/** Simulated annealing of one valid timetable, with every objective kept up to date as it changes. */
@NullMarked
package dev.viva.committee.annealing;

import org.jspecify.annotations.NullMarked;
