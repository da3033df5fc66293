/** What the commands print. */
@NullMarked
package dev.viva.standalone.terminal;

import org.jspecify.annotations.NullMarked;
