/** Server-sent events: following a run at front-service, and writing to each client at its own pace. */
@NullMarked
package dev.viva.gateway.stream;

import org.jspecify.annotations.NullMarked;
