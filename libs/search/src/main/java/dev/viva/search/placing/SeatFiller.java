package dev.viva.search.placing;

import static dev.viva.core.instance.Instance.NONE;

import dev.viva.core.instance.Instance;
import dev.viva.search.objectives.Totals;
import dev.viva.search.rules.Guards;
import dev.viva.search.state.Diaries;
import dev.viva.search.state.SearchSpace;
import dev.viva.search.state.SeatLayout;
import dev.viva.search.state.Timetable;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the cheapest member for one seat of a defence at one place. The choices are someone new, someone who holds
 * another seat if seats may be shared, and nobody if the seat is optional.
 */
public final class SeatFiller {
    /** No wish for a seat, or nobody barred from it. {@link Instance#NONE} stands for an empty seat. */
    public static final int ANYONE = -2;

    static final double NEVER = Double.POSITIVE_INFINITY;

    private final SearchSpace space;
    private final Instance instance;
    private final Timetable timetable;
    private final Diaries diaries;
    private final Guards guards;
    private final Totals totals;
    private final Noise noise;
    /** The set of those who are free at the place at hand, and do not attend its day yet. */
    private final long[] newcomers;

    // The defence and the place at hand.
    private int[] seated;
    private int defence;
    private int start;
    private int end;
    private int day;
    private int kind;

    private int best;
    private double bestPrice;

    public SeatFiller(Timetable timetable, Guards guards, Totals totals, Noise noise) {
        this.timetable = timetable;
        this.guards = guards;
        this.totals = totals;
        this.noise = noise;
        space = timetable.space;
        instance = space.instance;
        diaries = timetable.diaries;
        seated = timetable.members;
        newcomers = new long[space.words];
    }

    /** Gives a vacant seat outside the panel to the cheapest choice but one, if there is any. */
    public boolean fill(int seat, int barred) {
        aimAtTheTimetable(seat);
        if (choose(seat, barred, 0, NEVER, null) == NEVER) {
            return false;
        }
        timetable.seat(seat, best);
        return true;
    }

    /** Gives a vacant seat outside the panel to this member, if the rules allow it. */
    public boolean give(int seat, int member) {
        aimAtTheTimetable(seat);
        if (priceOf(seat, member, 0) == NEVER) {
            return false;
        }
        timetable.seat(seat, member);
        return true;
    }

    void aimAt(int[] seated, int defence, int start, int kind) {
        this.seated = seated;
        this.defence = defence;
        this.start = start;
        this.kind = kind;
        end = start + instance.length(defence);
        day = space.slots.dayOf(start);
    }

    /** What the last {@link #choose} chose. */
    int chosen() {
        return best;
    }

    /** The price of this member, or of nobody, in a vacant seat; {@link #NEVER} if the rules do not allow it. */
    double priceOf(int seat, int member, int seatsLeft) {
        noise.spend(2);
        boolean eligible = member == NONE ? instance.seat(seat).optional() : space.isEligible(seat, member);
        if (!eligible || !guards.allowSeat(seated, defence, seat, member, seatsLeft)) {
            return NEVER;
        } else if (member == NONE) {
            return totals.ofEmptySeat();
        }
        boolean onPanel = instance.seat(seat).panel();
        int held = space.seats[defence].shares ? timetable.loadIn(seated, defence, member) : NONE;
        if (held == NONE) {
            return guards.allowMember(member, start, end, kind, onPanel)
                    ? totals.ofSitting(defence, member, space.load[seat], day, start, end)
                    : NEVER;
        } else if (onPanel && !guards.allowOnPanel(member, start, end, kind)) {
            return NEVER;
        }
        // In the timetable's own seats, the load that the member holds is already counted.
        int counted = seated == timetable.members ? held : 0;
        return totals.ofLoad(member, Math.max(held, space.load[seat]) - counted)
                - totals.ofLoad(member, held - counted);
    }

    /**
     * The price of the cheapest choice, or {@link #NEVER} if none is under the limit.
     *
     * @param candidates the seat's candidates, if they have been priced for many places
     */
    double choose(int seat, int barred, int seatsLeft, double limit, @Nullable Candidates candidates) {
        best = ANYONE;
        bestPrice = limit;
        SeatLayout layout = space.seats[defence];
        if (instance.seat(seat).optional() && barred != NONE) {
            consider(seat, NONE, seatsLeft);
        }
        for (int other = layout.first; layout.shares && other < layout.end; other++) {
            if (seated[other] != NONE && seated[other] != barred) {
                consider(seat, seated[other], seatsLeft);
            }
        }
        if (candidates == null) {
            scanPool(seat, barred, seatsLeft);
        } else {
            scanCandidates(seat, seatsLeft, candidates);
        }
        return best == ANYONE ? NEVER : bestPrice;
    }

    private void aimAtTheTimetable(int seat) {
        int held = space.defenceOf[seat];
        aimAt(timetable.members, held, timetable.starts[held], timetable.kinds[held]);
    }

    private void consider(int seat, int member, int seatsLeft) {
        double price = priceOf(seat, member, seatsLeft) + noise.draw();
        if (price < bestPrice) {
            bestPrice = price;
            best = member;
        }
    }

    private void scanPool(int seat, int barred, int seatsLeft) {
        long[] pool = space.pool[seat];
        int load = space.load[seat];
        int seen = 0;
        for (int word = 0; word < pool.length; word++) {
            for (long set = pool[word] & diaries.free(start, end, word); set != 0; set &= set - 1, seen++) {
                int member = word * Long.SIZE + Long.numberOfTrailingZeros(set);
                double price = totals.ofSitting(defence, member, load, day, start, end);
                if (price < bestPrice && member != barred) {
                    offer(seat, member, price + noise.draw(), seatsLeft);
                }
            }
        }
        noise.spend(6 + 2 * seen);
    }

    /** Those who attend the day anyway are few. The others are read in order of price, and only as far as can matter. */
    private void scanCandidates(int seat, int seatsLeft, Candidates candidates) {
        long[] pool = space.pool[seat];
        int seen = 0;
        for (int word = 0; word < pool.length; word++) {
            long free = pool[word] & diaries.free(start, end, word);
            newcomers[word] = free & ~diaries.attending(day, word);
            for (long present = free ^ newcomers[word]; present != 0; present &= present - 1, seen++) {
                int member = word * Long.SIZE + Long.numberOfTrailingZeros(present);
                double price = candidates.price(member) + totals.ofDay(member, diaries.count(member, day));
                offer(seat, member, price + totals.ofTime(member, day, start, end), seatsLeft);
            }
        }
        PriceTiers tiers = candidates.onANewDay();
        for (int rank = 0; rank < tiers.size() && tiers.floor(rank) < bestPrice; rank++) {
            for (int word = 0; word < pool.length; word++) {
                for (long set = tiers.members(rank, word) & newcomers[word]; set != 0; set &= set - 1, seen++) {
                    int member = word * Long.SIZE + Long.numberOfTrailingZeros(set);
                    double price = candidates.priceOnANewDay(member) + totals.ofTime(member, day, start, end);
                    offer(seat, member, price, seatsLeft);
                }
            }
        }
        noise.spend(2 + pool.length + seen);
    }

    /** Takes a free member who holds no other seat, if they are the cheapest yet and the rules allow it. */
    private void offer(int seat, int member, double price, int seatsLeft) {
        if (price >= bestPrice) {
            return;
        }
        boolean onPanel = instance.seat(seat).panel();
        double whole = onPanel ? price + totals.ofLeavingAPanelShort(shareMissed(member)) : price;
        if (whole < bestPrice
                && timetable.loadIn(seated, defence, member) == NONE
                && guards.allowFreeMember(member, start, end, kind, onPanel)
                && guards.allowSeat(seated, defence, seat, member, seatsLeft)) {
            bestPrice = whole;
            best = member;
        }
    }

    /** The share of the session's window in which the member is not free. A panel with them could not use that time. */
    private double shareMissed(int member) {
        int window = instance.windows().of(start);
        int missed = 0;
        for (int slot = instance.windows().firstOf(window);
                slot < instance.windows().endOf(window);
                slot++) {
            missed += diaries.isFree(member, slot, slot + 1) || instance.isClosed(slot) ? 0 : 1;
        }
        return (double) missed
                / (instance.windows().endOf(window) - instance.windows().firstOf(window));
    }
}
