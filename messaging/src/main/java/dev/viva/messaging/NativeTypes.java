package dev.viva.messaging;

import dev.viva.core.message.Announcement;
import dev.viva.core.message.Attempt;
import dev.viva.core.message.Job;
import dev.viva.core.message.Lease;
import dev.viva.core.message.Report;
import dev.viva.core.message.Task;
import dev.viva.core.problem.Problem;
import io.quarkus.runtime.annotations.RegisterForReflection;

/** What the services exchange as JSON. A native executable keeps the members of these, and of the types that they hold. */
@RegisterForReflection(
        targets = {
            Announcement.class,
            Attempt.class,
            Job.class,
            Task.class,
            Lease.class,
            Lease.Request.class,
            Report.class,
            Problem.class,
            FrontService.Stored.class
        })
final class NativeTypes {
    private NativeTypes() {}
}
