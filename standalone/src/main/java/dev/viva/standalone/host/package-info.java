/** The data directory, and the four services run on it in this process. */
@NullMarked
package dev.viva.standalone.host;

import org.jspecify.annotations.NullMarked;
