/** The consumer that takes jobs from Kafka, and reports what came of them. */
@NullMarked
package dev.viva.schedule.worker;

import org.jspecify.annotations.NullMarked;
