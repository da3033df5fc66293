/** A client of the public API. */
@NullMarked
package dev.viva.standalone.client;

import org.jspecify.annotations.NullMarked;
