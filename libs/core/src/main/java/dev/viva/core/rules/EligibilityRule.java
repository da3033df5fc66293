package dev.viva.core.rules;

import static dev.viva.core.instance.Instance.NONE;

import dev.viva.core.instance.Instance;
import dev.viva.core.problem.Seat;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Each seat has a member who is eligible for it. Only an optional seat may stay empty. */
final class EligibilityRule implements RuleCheck.OfCommittee {
    @Override
    public void check(Bookings bookings, Booking booking, int[] committee, Consumer<Breach> breaches) {
        Instance instance = bookings.instance();
        int first = instance.firstSeat(booking.defence());
        for (int i = 0; i < committee.length; i++) {
            Seat seat = instance.seat(first + i);
            boolean allowed = committee[i] == NONE
                    ? seat.optional()
                    : Arrays.binarySearch(instance.eligible(first + i), committee[i]) >= 0;
            if (!allowed) {
                breaches.accept(breach(bookings.words(), booking, seat.role(), committee[i]));
            }
        }
    }

    private static Breach breach(BreachWords words, Booking booking, String role, int member) {
        return new Breach(
                Rule.NOT_ELIGIBLE,
                member,
                List.of(),
                () -> member == NONE
                        ? words.defence(booking) + " has no " + role + "."
                        : words.member(member) + " may not be " + role + " of " + words.defence(booking) + ".");
    }
}
