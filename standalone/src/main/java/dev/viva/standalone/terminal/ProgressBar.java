package dev.viva.standalone.terminal;

import dev.viva.api.run.RunInfo;
import dev.viva.api.run.RunStatus;
import java.util.Locale;

/** Shows how far a run has come and the size of its front. Where it cannot redraw, it adds a line now and then. */
public final class ProgressBar {
    private static final int WIDTH = 16;
    private static final double SECONDS_BETWEEN_LINES = 5;

    private final Terminal terminal;
    private RunStatus shownStatus = RunStatus.FINISHED;
    private double shownSeconds;

    public ProgressBar(Terminal terminal) {
        this.terminal = terminal;
    }

    public void show(RunInfo run) {
        if (terminal.redraws()
                || run.status() != shownStatus
                || run.elapsedSeconds() >= shownSeconds + SECONDS_BETWEEN_LINES) {
            shownStatus = run.status();
            shownSeconds = run.elapsedSeconds();
            terminal.status(line(run));
        }
    }

    private static String line(RunInfo run) {
        Integer budget = run.workBudget();
        double share = budget == null
                ? run.elapsedSeconds() / run.timeLimit()
                : run.progress().steps() / (budget * 1e6);
        int filled = run.status() == RunStatus.FINISHED ? WIDTH : (int) (Math.min(1, share) * WIDTH);
        return String.format(
                Locale.ROOT,
                "[%s] %s %.0f s, %s, %d proven, %d/%d fit",
                "#".repeat(filled) + "-".repeat(WIDTH - filled),
                run.status().key(),
                run.elapsedSeconds(),
                Counts.of(run.solutions(), "solution"),
                run.proven(),
                run.scheduled(),
                run.defences());
    }
}
