/** Loading CP-SAT, and running it within a job's budget. */
@NullMarked
package dev.viva.schedule.cpsat;

import org.jspecify.annotations.NullMarked;
