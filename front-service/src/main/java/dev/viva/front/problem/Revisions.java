package dev.viva.front.problem;

import static java.util.Objects.requireNonNullElse;

import dev.viva.core.problem.Problem;

/** Carries a problem's identity through an edit, so that calendars update their events and do not double them. */
final class Revisions {
    private Revisions() {}

    static Problem next(Problem before, Problem edited) {
        int revision = Math.max(requireNonNullElse(before.revision(), 0) + 1, requireNonNullElse(edited.revision(), 0));
        return edited.withIdentity(edited.id() == null ? before.id() : edited.id(), revision);
    }
}
