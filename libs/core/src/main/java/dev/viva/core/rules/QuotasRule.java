package dev.viva.core.rules;

import dev.viva.core.solution.Draft;
import java.util.Arrays;
import java.util.function.Consumer;

/** A committee has as many members of a group as the defence's quotas say. Each member counts once. */
final class QuotasRule implements RuleCheck.OfCommittee {
    @Override
    public void check(Bookings bookings, Booking booking, int[] committee, Consumer<Breach> breaches) {
        for (var quota : bookings.instance().quotas(booking.defence())) {
            long count = Arrays.stream(Draft.attendees(committee))
                    .filter(quota::counts)
                    .count();
            if (count < quota.min() || count > quota.max()) {
                String bound = count < quota.min() ? "needs at least " + quota.min() : "allows at most " + quota.max();
                breaches.accept(Breach.alone(
                        Rule.QUOTA,
                        () -> bookings.words().defence(booking) + " has " + BreachWords.count(count, "member")
                                + " from " + quota.group() + ", and " + bound + "."));
            }
        }
    }
}
