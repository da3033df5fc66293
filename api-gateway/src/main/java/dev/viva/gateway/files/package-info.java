/** Files for users to keep: workbooks, calendars and their names. */
@NullMarked
package dev.viva.gateway.files;

import org.jspecify.annotations.NullMarked;
