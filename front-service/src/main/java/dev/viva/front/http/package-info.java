/** What the internal routes share: the service token, the owner, and errors as problem details. */
@NullMarked
package dev.viva.front.http;

import org.jspecify.annotations.NullMarked;
