package dev.viva.schedule.task;

import dev.viva.core.message.Candidate;
import dev.viva.core.message.Report.Outcome;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What came of a task.
 *
 * @param countBound if present, no schedule of the problem holds more defences
 */
public record Result(
        Outcome outcome,
        List<Candidate> candidates,
        @Nullable Integer countBound,
        int solves) {
    public static final Result GIVEN_UP = new Result(Outcome.GIVEN_UP, List.of(), null, 0);
}
