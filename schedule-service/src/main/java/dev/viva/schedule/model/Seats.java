package dev.viva.schedule.model;

import com.google.ortools.sat.BoolVar;
import dev.viva.core.instance.Instance;
import dev.viva.core.solution.Draft;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Who holds each seat: one variable for each seat, start and free candidate. A seat with one candidate needs none, because
 * its member sits whenever the defence is held.
 */
final class Seats {
    private final Scope scope;
    private final Instance instance;
    private final Formula formula;
    private final List<List<Sitting>> bySeat;
    private final List<List<Booking>> byMember;

    /** Fills the seats that pass the filter. */
    Seats(Scope scope, Formula formula, Times times, IntPredicate filled) {
        this.scope = scope;
        this.instance = scope.instance();
        this.formula = formula;
        bySeat = lists(instance.seatCount());
        byMember = lists(instance.memberCount());
        for (Booking time : times.all()) {
            for (int seat = instance.firstSeat(time.defence()); seat < instance.endSeat(time.defence()); seat++) {
                if (filled.test(seat)) {
                    choose(seat, time);
                }
            }
        }
        for (int member = 0; member < instance.memberCount(); member++) {
            keepWithinLimits(member);
        }
    }

    List<Sitting> of(int seat) {
        return bySeat.get(seat);
    }

    List<Booking> ofMember(int member) {
        return byMember.get(member);
    }

    /** The member's bookings, a list for each day that has any. */
    List<List<Booking>> byDay(int member) {
        return List.copyOf(
                Booking.grouped(ofMember(member), booking -> instance.slots().dayOf(booking.start())));
    }

    void read(Predicate<BoolVar> holds, Draft draft) {
        for (int seat = 0; seat < bySeat.size(); seat++) {
            for (Sitting sitting : of(seat)) {
                if (holds.test(sitting.booking.made())) {
                    draft.members[seat] = sitting.member;
                }
            }
        }
    }

    private void choose(int seat, Booking time) {
        if (!scope.isOpen(seat)) {
            add(seat, scope.candidates(seat)[0], time);
            return;
        }
        List<BoolVar> choices = new ArrayList<>();
        for (int member : scope.candidates(seat)) {
            if (scope.canSit(member, time.start(), time.end() - time.start())) {
                BoolVar sits = formula.variable(
                        example -> example.holds(time.made()) && example.draft.members[seat] == member);
                add(seat, member, time.madeIf(sits));
                choices.add(sits);
            }
        }
        formula.oneIf(time.made(), choices);
    }

    private void add(int seat, int member, Booking booking) {
        bySeat.get(seat).add(new Sitting(member, booking));
        byMember.get(member).add(booking);
    }

    /** Two seats of one defence overlap too, so this also keeps a committee's members different. */
    private void keepWithinLimits(int member) {
        Booking.overlaps(ofMember(member)).forEach(together -> formula.atMost(1, Booking.variables(together)));
        cap(ofMember(member), instance.maxDefences(member));
        byDay(member).forEach(day -> cap(day, instance.maxPerDay(member)));
    }

    private void cap(List<Booking> bookings, int most) {
        if (bookings.size() > most && Booking.defences(bookings) > most) {
            formula.atMost(most, Booking.variables(bookings));
        }
    }

    private static <T> List<List<T>> lists(int count) {
        return Stream.<List<T>>generate(ArrayList::new).limit(count).toList();
    }

    /** One way to fill a seat. */
    record Sitting(int member, Booking booking) {}
}
