/** A run's events: how they are stored, replayed and waited for. */
@NullMarked
package dev.viva.front.event;

import org.jspecify.annotations.NullMarked;
