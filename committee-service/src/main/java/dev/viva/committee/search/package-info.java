/** What every method of search is given, and what it must do. */
@NullMarked
package dev.viva.committee.search;

import org.jspecify.annotations.NullMarked;
