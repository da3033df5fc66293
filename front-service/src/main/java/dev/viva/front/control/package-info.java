/** Starting, stopping and deleting runs, and clearing up after them. */
@NullMarked
package dev.viva.front.control;

import org.jspecify.annotations.NullMarked;
