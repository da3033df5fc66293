package dev.viva.core.rules;

import static dev.viva.core.instance.Instance.NONE;

import dev.viva.core.instance.Instance;
import dev.viva.core.solution.Draft;
import dev.viva.core.solution.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A schedule that grows and shrinks a defence at a time, and says what stands in the way of adding one. The verifier, the
 * reasons, the repairs and the edits all ask here. Ask only about a defence that is not booked. Not thread-safe.
 */
public final class Bookings {
    private static final List<RuleCheck.OfPlace> PLACE_CHECKS = Rule.checks(RuleCheck.OfPlace.class);
    private static final List<RuleCheck.OfMember> MEMBER_CHECKS = Rule.checks(RuleCheck.OfMember.class);
    private static final List<RuleCheck.OfCommittee> COMMITTEE_CHECKS = Rule.checks(RuleCheck.OfCommittee.class);

    private final Instance instance;
    private final BreachWords words;
    private final Draft draft;
    private final List<List<Booking>> ofMember;
    private final List<List<Booking>> ofRoom;

    /** With nothing booked. */
    public Bookings(Instance instance) {
        this.instance = instance;
        words = new BreachWords(instance);
        draft = Draft.empty(instance);
        ofMember = emptyLists(instance.memberCount());
        ofRoom = emptyLists(instance.roomCount());
    }

    /** With all that the draft schedules, unchecked. The draft is not kept. */
    public Bookings(Instance instance, Draft given) {
        this(instance);
        for (int defence : given.inTimeOrder()) {
            add(new Booking(defence, given.starts[defence], given.rooms[defence]), given.committee(instance, defence));
        }
    }

    /** Books the defence, whether or not it may be. */
    public void add(Booking booking, int[] committee) {
        draft.place(instance, booking.defence(), booking.start(), booking.room(), committee);
        ofRoom.get(booking.room()).add(booking);
        for (int member : Draft.attendees(committee)) {
            ofMember.get(member).add(booking);
        }
    }

    /** Takes the defence out, if it is booked. */
    public void remove(int defence) {
        if (draft.isScheduled(defence)) {
            Booking booking = new Booking(defence, draft.starts[defence], draft.rooms[defence]);
            ofRoom.get(booking.room()).remove(booking);
            for (int member : draft.attendees(instance, defence)) {
                ofMember.get(member).remove(booking);
            }
            draft.unschedule(instance, defence);
        }
    }

    /** Everything that adding the defence with this committee would break. */
    public List<Breach> breaches(Booking booking, int[] committee) {
        List<Breach> breaches = placeBreaches(booking);
        for (RuleCheck.OfCommittee check : COMMITTEE_CHECKS) {
            check.check(this, booking, committee, breaches::add);
        }
        int[] panel = Draft.panel(instance, booking.defence(), committee);
        for (int member : Draft.attendees(committee)) {
            breaches.addAll(memberBreaches(booking, member, Arrays.binarySearch(panel, member) >= 0));
        }
        return breaches;
    }

    /** What the time and the room would break, whoever attends. */
    public List<Breach> placeBreaches(Booking booking) {
        List<Breach> breaches = new ArrayList<>();
        for (RuleCheck.OfPlace check : PLACE_CHECKS) {
            addIfAny(breaches, check.check(this, booking));
        }
        return breaches;
    }

    /** What the member's attendance would break, in a panel seat or in another, whoever else attends. */
    public List<Breach> memberBreaches(Booking booking, int member, boolean onPanel) {
        List<Breach> breaches = new ArrayList<>();
        for (RuleCheck.OfMember check : MEMBER_CHECKS) {
            addIfAny(breaches, check.check(this, booking, member, onPanel));
        }
        return breaches;
    }

    /** Whether {@link #placeBreaches} is empty. It stops at the first. */
    public boolean allowsPlace(Booking booking) {
        for (RuleCheck.OfPlace check : PLACE_CHECKS) {
            if (check.check(this, booking) != null) {
                return false;
            }
        }
        return true;
    }

    /** Whether {@link #memberBreaches} is empty. It stops at the first. */
    public boolean allowsMember(Booking booking, int member, boolean onPanel) {
        for (RuleCheck.OfMember check : MEMBER_CHECKS) {
            if (check.check(this, booking, member, onPanel) != null) {
                return false;
            }
        }
        return true;
    }

    public Instance instance() {
        return instance;
    }

    public Schedule schedule() {
        return draft.pack();
    }

    public boolean isBooked(int defence) {
        return draft.isScheduled(defence);
    }

    /** A booked defence's members, in seat order. */
    public int[] committee(int defence) {
        return draft.committee(instance, defence);
    }

    /** The members in a booked defence's panel seats, each once, in rising order. */
    public int[] panel(int defence) {
        return Draft.panel(instance, defence, committee(defence));
    }

    /** What the member attends, in the order of booking. The list must not be changed. */
    public List<Booking> ofMember(int member) {
        return ofMember.get(member);
    }

    /** What the room holds, in the order of booking. The list must not be changed. */
    public List<Booking> ofRoom(int room) {
        return ofRoom.get(room);
    }

    /** What is booked in the session that this booking would join. */
    public List<Booking> sessionOf(Booking booking) {
        return where(ofRoom(booking.room()), other -> shareAWindow(booking, other));
    }

    /** The panel of the session that this booking would join, or null if it would open one. */
    public int @Nullable [] panelOfSession(Booking booking) {
        for (Booking other : ofRoom(booking.room())) {
            if (shareAWindow(booking, other)) {
                return panel(other.defence());
            }
        }
        return null;
    }

    BreachWords words() {
        return words;
    }

    int length(Booking booking) {
        return instance.length(booking.defence());
    }

    int day(Booking booking) {
        return instance.slots().dayOf(booking.start());
    }

    int window(Booking booking) {
        return instance.windows().of(booking.start());
    }

    /** The slot after its last. One that runs past its day's end does not reach the next day. */
    int end(Booking booking) {
        return Math.min(booking.start() + length(booking), instance.slots().endOf(day(booking)));
    }

    boolean shareAWindow(Booking one, Booking other) {
        return window(one) != NONE && window(one) == window(other);
    }

    List<Booking> overlapping(List<Booking> booked, Booking booking) {
        int end = end(booking);
        return where(booked, other -> other.start() < end && booking.start() < end(other));
    }

    /** Nearly always nothing passes, so this makes no list until something does. */
    static List<Booking> where(List<Booking> booked, Predicate<Booking> test) {
        List<Booking> passed = List.of();
        for (Booking booking : booked) {
            if (test.test(booking)) {
                passed = passed.isEmpty() ? new ArrayList<>() : passed;
                passed.add(booking);
            }
        }
        return passed;
    }

    private static void addIfAny(List<Breach> breaches, @Nullable Breach breach) {
        if (breach != null) {
            breaches.add(breach);
        }
    }

    private static List<List<Booking>> emptyLists(int count) {
        return Stream.<List<Booking>>generate(ArrayList::new).limit(count).toList();
    }
}
