package dev.viva.schedule.cpsat;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/**
 * What all the solves of one job may use together.
 *
 * @param repeatable whether the limit counts CP-SAT's deterministic time, on one thread, so that results never vary
 * @param cancelled polled from another thread; once it holds, solving ends
 */
public record Budget(Duration limit, boolean repeatable, int threads, int seed, BooleanSupplier cancelled) {}
