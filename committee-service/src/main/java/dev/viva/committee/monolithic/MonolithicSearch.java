package dev.viva.committee.monolithic;

import dev.viva.committee.baseline.PayoffTable;
import dev.viva.committee.baseline.Stages;
import dev.viva.committee.search.RunContext;
import dev.viva.committee.search.Search;
import dev.viva.core.message.Task;
import dev.viva.core.solution.Schedule;
import java.time.Duration;
import java.util.List;

/** The payoff table, and then one job that sweeps the grid which the table spans. */
public final class MonolithicSearch implements Search {
    /** What the last solve found needs a moment to reach the front before the run ends. */
    private static final Duration TIME_TO_REPORT = Duration.ofMillis(500);

    @Override
    public void run(RunContext run) throws InterruptedException {
        Stages stages = new Stages(run);
        List<Schedule> payoff = PayoffTable.of(run, stages);
        stages.enter("grid");
        Duration limit = stages.share(1).minus(TIME_TO_REPORT);
        if (!limit.isNegative()) {
            stages.solve(new Task.Monolithic(payoff, run.settings().monolithic()), limit);
        }
    }
}
