/** The schema, plain SQL, and how to tell an outage from a fault. */
@NullMarked
package dev.viva.front.database;

import org.jspecify.annotations.NullMarked;
