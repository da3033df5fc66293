/** What the OpenAPI document says beyond the resources' own annotations. */
@NullMarked
package dev.viva.gateway.openapi;

import org.jspecify.annotations.NullMarked;
