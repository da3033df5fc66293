package dev.viva.front.intake;

import dev.viva.core.message.Messages;
import dev.viva.core.message.Report;
import dev.viva.front.database.Outage;
import dev.viva.front.http.Refusal;
import dev.viva.front.problem.Snapshot;
import dev.viva.front.problem.Snapshots;
import dev.viva.front.run.RunLog;
import dev.viva.front.run.RunRepository;
import dev.viva.front.run.StoredRun;
import dev.viva.messaging.RunTrace;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/** Reads the solutions topic. A batch is acknowledged once each of its records is stored, dropped or a dead letter. */
@Singleton
public final class SolutionsListener {
    private static final Logger LOG = Logger.getLogger(SolutionsListener.class);

    private final RunRepository runs;
    private final Snapshots snapshots;
    private final Intake intake;
    private final DeadLetters deadLetters;
    private final Patience patience;
    private final IntakeMetrics metrics;

    SolutionsListener(
            RunRepository runs,
            Snapshots snapshots,
            Intake intake,
            DeadLetters deadLetters,
            Patience patience,
            IntakeMetrics metrics) {
        this.runs = runs;
        this.snapshots = snapshots;
        this.intake = intake;
        this.deadLetters = deadLetters;
        this.patience = patience;
        this.metrics = metrics;
    }

    @Incoming("front-solutions")
    @Blocking
    public void read(ConsumerRecords<String, byte[]> batch) {
        metrics.measure(
                batch, () -> byRun(batch).forEach((runId, letters) -> RunLog.about(runId, () -> take(runId, letters))));
    }

    private Map<UUID, List<Letter>> byRun(Iterable<ConsumerRecord<String, byte[]>> batch) {
        Map<UUID, List<Letter>> byRun = new LinkedHashMap<>();
        for (ConsumerRecord<String, byte[]> record : batch) {
            try {
                Report report = Messages.decode(record.value(), Report.class);
                byRun.computeIfAbsent(report.runId(), unused -> new ArrayList<>())
                        .add(new Letter(record, report));
            } catch (IllegalArgumentException unreadable) {
                deadLetters.send(record, String.valueOf(unreadable.getMessage()));
            }
        }
        return byRun;
    }

    private void take(UUID runId, List<Letter> letters) {
        List<Letter> unsettled = new ArrayList<>(letters);
        // A batch is stored in one transaction, so it is one step, under the last report that it holds.
        String trace =
                RunTrace.parentIn(letters.get(letters.size() - 1).record().headers());
        try (RunTrace unused = RunTrace.step("archive", runId, trace)) {
            patience.outlast(Outage::explains, () -> store(runId, unsettled));
        } catch (Patience.GivenUp shuttingDown) {
            throw shuttingDown;
        } catch (Refusal deleted) {
            LOG.debug("The run was deleted while its reports were read");
        } catch (RuntimeException e) {
            if (unsettled.size() == 1) {
                LOG.error("A report could not be stored", e);
                deadLetters.send(unsettled.get(0).record(), "It could not be stored");
            } else {
                // One at a time, so that only the report at fault is lost.
                unsettled.forEach(letter -> take(runId, List.of(letter)));
            }
        }
    }

    /** Verifies before the run is locked, and removes from the list the letters that prove invalid. */
    private void store(UUID runId, List<Letter> letters) {
        Optional<StoredRun> run = runs.unended(runId);
        if (run.isEmpty()) {
            return;
        }
        Snapshot snapshot = snapshots.get(run.get().problem());
        List<Checked> valid = new ArrayList<>();
        for (Iterator<Letter> each = letters.iterator(); each.hasNext(); ) {
            Letter letter = each.next();
            try {
                valid.add(Checked.of(
                        snapshot.instance(), letter.report(), letter.record().value()));
            } catch (IllegalArgumentException invalid) {
                deadLetters.send(letter.record(), String.valueOf(invalid.getMessage()));
                each.remove();
            }
        }
        intake.apply(runId, valid, CountBound.of(snapshot, run.get().scheduled(), valid));
        metrics.count(valid);
    }

    private record Letter(ConsumerRecord<String, byte[]> record, Report report) {}
}
