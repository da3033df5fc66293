/** Errors, as RFC 9457 problem details. */
@NullMarked
package dev.viva.gateway.refusal;

import org.jspecify.annotations.NullMarked;
