/** What each kind of job solves, in plain Java. */
@NullMarked
package dev.viva.schedule.task;

import org.jspecify.annotations.NullMarked;
