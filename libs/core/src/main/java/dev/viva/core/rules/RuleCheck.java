package dev.viva.core.rules;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The verifier's statement of one rule. It judges one part of a defence that is about to be added, so that those who look
 * for a place can ask about each part by itself.
 */
sealed interface RuleCheck {
    /** Judges the time and the room, whoever attends. */
    non-sealed interface OfPlace extends RuleCheck {
        @Nullable
        Breach check(Bookings bookings, Booking booking);
    }

    /** Judges one member's attendance, whoever else attends. */
    non-sealed interface OfMember extends RuleCheck {
        @Nullable
        Breach check(Bookings bookings, Booking booking, int member, boolean onPanel);
    }

    /** Judges the seats together, and hands over each breach. */
    non-sealed interface OfCommittee extends RuleCheck {
        void check(Bookings bookings, Booking booking, int[] committee, Consumer<Breach> breaches);
    }
}
