package dev.viva.core.rules;

import static dev.viva.core.instance.Instance.NONE;

import dev.viva.core.solution.Draft;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * All defences of a session have the same set of members in their panel seats, and those members sit in no other room
 * during its window.
 */
final class PanelRule implements RuleCheck.OfCommittee, RuleCheck.OfMember {
    @Override
    public void check(Bookings bookings, Booking booking, int[] committee, Consumer<Breach> breaches) {
        if (!bookings.instance().hasPanels()) {
            return;
        }
        int[] panel = Draft.panel(bookings.instance(), booking.defence(), committee);
        int[] sitting = bookings.panelOfSession(booking);
        if (sitting == null || Arrays.equals(panel, sitting)) {
            return;
        }
        BreachWords words = bookings.words();
        breaches.accept(new Breach(
                Rule.PANEL,
                NONE,
                bookings.sessionOf(booking),
                () -> "The panel of " + words.defenceAndTime(booking) + " is " + words.members(panel)
                        + ", but that of its session in " + words.room(booking) + " is " + words.members(sitting)
                        + "."));
    }

    @Override
    public @Nullable Breach check(Bookings bookings, Booking booking, int member, boolean onPanel) {
        if (!bookings.instance().hasPanels()) {
            return null;
        }
        List<Booking> rivals = Bookings.where(
                bookings.ofMember(member),
                other -> other.room() != booking.room()
                        && bookings.shareAWindow(booking, other)
                        && (onPanel || Arrays.binarySearch(bookings.panel(other.defence()), member) >= 0));
        if (rivals.isEmpty()) {
            return null;
        }
        BreachWords words = bookings.words();
        return new Breach(
                Rule.PANEL,
                member,
                rivals,
                () -> words.member(member) + " is on a panel, so cannot sit both in " + words.room(rivals.get(0))
                        + " and, for " + words.defenceAndTime(booking) + ", in " + words.room(booking) + ".");
    }
}
