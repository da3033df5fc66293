/** The routes of runs and their solutions. */
@NullMarked
package dev.viva.gateway.run;

import org.jspecify.annotations.NullMarked;
