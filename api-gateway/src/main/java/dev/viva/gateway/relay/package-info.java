/** Calls to front-service, and the passing on of its answers. */
@NullMarked
package dev.viva.gateway.relay;

import org.jspecify.annotations.NullMarked;
