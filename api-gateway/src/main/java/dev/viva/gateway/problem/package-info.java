/** The routes of problems. */
@NullMarked
package dev.viva.gateway.problem;

import org.jspecify.annotations.NullMarked;
