package dev.viva.schedule.model;

import com.google.ortools.sat.LinearExpr;

/**
 * An objective in the model, where less is better. The expression is never below the schedule's true cost, and meets it
 * when it is minimised.
 *
 * @param span no two of its values differ by more
 */
record Cost(LinearExpr expression, long span) {}
