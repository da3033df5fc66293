/** Why a solution leaves a defence out, and the smallest changes that would let it in. */
@NullMarked
package dev.viva.advice.reason;

import org.jspecify.annotations.NullMarked;
