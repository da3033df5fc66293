/** The commands of {@code viva} and their options. */
@NullMarked
package dev.viva.standalone.command;

import org.jspecify.annotations.NullMarked;
