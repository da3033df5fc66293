/** Who may come in, from where, and whose things they see. */
@NullMarked
package dev.viva.gateway.access;

import org.jspecify.annotations.NullMarked;
