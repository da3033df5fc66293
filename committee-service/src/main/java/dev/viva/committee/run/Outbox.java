package dev.viva.committee.run;

import dev.viva.core.message.Job;
import dev.viva.core.message.Report;
import java.util.concurrent.CompletionStage;

/** Where a run's messages go. Each stage completes when the broker has the message. */
interface Outbox {
    CompletionStage<Void> send(Report report);

    CompletionStage<Void> send(Job job);
}
