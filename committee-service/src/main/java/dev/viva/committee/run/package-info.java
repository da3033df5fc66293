/** Takes announced runs, holds their leases, and connects each search to Kafka and front-service. */
@NullMarked
package dev.viva.committee.run;

import org.jspecify.annotations.NullMarked;
