package dev.viva.committee.guided;

import dev.viva.committee.search.RunContext;
import dev.viva.core.message.Report;
import dev.viva.search.annealing.AnnealingJob;
import dev.viva.search.state.Witness;
import java.time.Duration;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Chooses each job by what its kind has lately earned for a worker's time, and books the results. */
final class JobMix {
    // A job of annealings lasts a share of the run so far, since its start grows stale while it waits and runs.
    private static final double ANNEALING_SHARE = 0.05;
    private static final double SHORTEST_ANNEALING = 0.1;
    private static final double LONGEST_ANNEALING = 1;

    // The share of one of the search's cores that taking in the workers' annealings may cost.
    private static final double INTAKE_FOR_A_WORKER = 0.08;
    private static final double INTAKE_FOR_ALL = 0.25;

    // About the share of the workers' time that a kind keeps when it earns nothing.
    private static final double LEAST_SHARE = 0.03;
    private static final double PROOF_SHARE = 0.12;

    private static final double SHORTEST_SOLVE = 0.5;
    private static final double LONGEST_SOLVE = 10;

    private final GuidedRun guided;
    private final RunContext run;
    private final EffortShares<JobKind> shares = new EffortShares<>(JobKind.class, this::leastShare, kind -> 0);
    private final Map<JobKind, Double> meanSeconds = new EnumMap<>(JobKind.class);
    private final Map<UUID, Booked> out = new HashMap<>();
    private final double solveSeconds;
    private final int mostAnnealings;
    private double stepsASecond = 200_000;
    private long stepsAtLastAnnealing;
    private int proofsEnded;
    private int proofsCutShort;

    /** A job that is out, with the time that it was expected to take. */
    private record Booked(
            JobKind kind, double seconds, @Nullable AnnealingBatch batch) {}

    JobMix(GuidedRun guided) {
        this.guided = guided;
        run = guided.run;
        double limit = run.settings().timeLimit();
        solveSeconds = Math.max(SHORTEST_SOLVE, Math.min(LONGEST_SOLVE, limit / 30));
        mostAnnealings = AnnealingJob.mostAnnealings(guided.space);
    }

    /** How long the latest jobs of this kind took. */
    double meanSeconds(JobKind kind) {
        return meanSeconds.getOrDefault(kind, kind == JobKind.ANNEAL ? SHORTEST_ANNEALING : solveSeconds);
    }

    /** Whether a worker has answered a job of annealings in the latter half of the search. */
    boolean isAnnealing() {
        return 2 * stepsAtLastAnnealing > guided.evolution.steps();
    }

    /** Whether an ε-constraint is likely to end in the time that it gets. Where rooms or chairs are very busy, few do. */
    boolean proofsEnd() {
        return proofsCutShort <= proofsEnded + 1;
    }

    /**
     * Sends one job, unless none is worth a core.
     *
     * @param elapsed the seconds of the run so far
     * @param left the most seconds that the job may take
     */
    boolean sendOne(double elapsed, double left) throws InterruptedException {
        // On shared cores the search's own threads anneal, with nothing to send.
        if (run.sharesCores() || guided.isSpent()) {
            return sendTimetables(left);
        }
        if (shares.next(List.of(JobKind.values()), this::meanSeconds) == JobKind.TIMETABLES && sendTimetables(left)) {
            return true;
        }
        sendAnnealings(elapsed, left);
        return true;
    }

    /** @param gain the volume that the job's schedules added */
    void credit(Report.JobDone result, double gain) {
        Booked job = out.remove(result.jobId());
        if (job == null) {
            return;
        }
        double seconds = (double) Math.max(1, result.millis()) / 1000;
        shares.allot(job.kind(), seconds - job.seconds());
        shares.credit(job.kind(), seconds, gain);
        meanSeconds.merge(job.kind(), seconds, (mean, latest) -> mean + (latest - mean) / 4);
        if (job.kind() == JobKind.TIMETABLES) {
            proofsEnded += result.outcome() == Report.Outcome.COMPLETE ? 1 : 0;
            proofsCutShort += result.outcome() == Report.Outcome.PARTIAL ? 1 : 0;
        } else if (job.batch() != null && result.outcome() == Report.Outcome.COMPLETE) {
            guided.evolution.credit(job.batch().kind(), job.batch().steps(), gain);
            stepsAtLastAnnealing = guided.evolution.steps();
            stepsASecond += ((double) job.batch().steps() / seconds - stepsASecond) / 4;
        }
    }

    /** What is proven early is soon beaten, except where one job can prove the whole front. */
    private double leastShare(JobKind kind) {
        if (kind == JobKind.ANNEAL) {
            return LEAST_SHARE;
        } else if (guided.space.hasFixedCommittees()) {
            return PROOF_SHARE;
        }
        double progress =
                1 - (double) run.remaining().toMillis() / 1000 / run.settings().timeLimit();
        return Math.max(0, progress) * (proofsEnd() ? PROOF_SHARE : LEAST_SHARE);
    }

    private void sendAnnealings(double elapsed, double left) throws InterruptedException {
        double wanted = Math.max(SHORTEST_ANNEALING, Math.min(LONGEST_ANNEALING, ANNEALING_SHARE * elapsed));
        AnnealingBatch batch = guided.evolution.nextJob(stepsASecond, elapsed, wanted, left / 2, mostAnnealings);
        double intake = Math.min(INTAKE_FOR_A_WORKER, INTAKE_FOR_ALL / run.workers());
        UUID id = guided.jobs.send(
                AnnealingJob.task(
                        guided.space,
                        batch.plans(),
                        guided.evolution.meter().sample(),
                        intake * (double) batch.steps()),
                duration(left));
        book(id, new Booked(JobKind.ANNEAL, (double) batch.steps() / stepsASecond, batch));
    }

    /** A second attempt at a configuration, with more time, is for when none awaits its first. */
    private boolean sendTimetables(double left) throws InterruptedException {
        Jobs jobs = guided.jobs;
        Optional<Witness> witness = guided.publisher
                .toProve()
                .filter(jobs::isNew)
                .findFirst()
                .or(() -> guided.publisher.toProve().filter(jobs::maySend).findFirst());
        if (witness.isEmpty()) {
            return false;
        }
        double each = guided.space.hasFixedCommittees()
                ? Math.max(SHORTEST_SOLVE, run.settings().timeLimit() / 3)
                : solveSeconds;
        UUID id = jobs.sendTimetables(witness.get(), duration(each), duration(left));
        book(id, new Booked(JobKind.TIMETABLES, meanSeconds(JobKind.TIMETABLES), null));
        return true;
    }

    private void book(UUID id, Booked job) {
        out.put(id, job);
        shares.allot(job.kind(), job.seconds());
    }

    static Duration duration(double seconds) {
        return Duration.ofMillis(Math.round(seconds * 1000));
    }
}
