/** This process: how it waits, how it is interrupted and how it ends. */
@NullMarked
package dev.viva.standalone.process;

import org.jspecify.annotations.NullMarked;
