/** A problem's rules and objectives as a time-indexed Boolean model for CP-SAT. */
@NullMarked
package dev.viva.schedule.model;

import org.jspecify.annotations.NullMarked;
