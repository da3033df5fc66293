/** The files that the commands write, and the fronts that they read back. */
@NullMarked
package dev.viva.standalone.file;

import org.jspecify.annotations.NullMarked;
