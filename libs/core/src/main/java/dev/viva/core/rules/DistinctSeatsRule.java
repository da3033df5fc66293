package dev.viva.core.rules;

import static dev.viva.core.instance.Instance.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** The seats of a defence have different members, apart from its shared seats. */
final class DistinctSeatsRule implements RuleCheck.OfCommittee {
    @Override
    public void check(Bookings bookings, Booking booking, int[] committee, Consumer<Breach> breaches) {
        int first = bookings.instance().firstSeat(booking.defence());
        int[] apart = new int[committee.length];
        Arrays.setAll(apart, i -> bookings.instance().seat(first + i).shared() ? NONE : committee[i]);
        Arrays.sort(apart);
        BreachWords words = bookings.words();
        for (int i = 1; i < apart.length; i++) {
            int member = apart[i];
            if (member != NONE && member == apart[i - 1]) {
                breaches.accept(new Breach(
                        Rule.SEATED_TWICE,
                        member,
                        List.of(),
                        () -> words.member(member) + " holds two seats of " + words.defence(booking) + "."));
            }
        }
    }
}
