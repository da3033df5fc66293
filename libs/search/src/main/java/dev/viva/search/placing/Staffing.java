package dev.viva.search.placing;

import static dev.viva.core.instance.Instance.NONE;
import static dev.viva.search.placing.SeatFiller.ANYONE;
import static dev.viva.search.placing.SeatFiller.NEVER;

import dev.viva.core.instance.Instance;
import dev.viva.core.problem.Limits;
import dev.viva.search.objectives.Totals;
import dev.viva.search.rules.Guards;
import dev.viva.search.state.SearchSpace;
import dev.viva.search.state.SeatLayout;
import dev.viva.search.state.Timetable;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts a committee together for an unscheduled defence at one place, seat by seat, without touching the timetable. */
final class Staffing {
    /** Seating a panel rarely takes a step back, but many seats with odd pools could take very many. */
    private static final int MOST_PANEL_STEPS = 200;

    /** By seat, across all defences. Only the seats of the defence at hand mean anything. */
    final int[] seated;

    private final SearchSpace space;
    private final Instance instance;
    private final Guards guards;
    private final Totals totals;
    private final Noise noise;
    private final SeatFiller filler;

    // By open seat, in the order in which they choose.
    private final int[] order = new int[Limits.SEATS];
    private final Candidates[] candidates;

    /** The least that this seat and all later ones can cost together. */
    private final double[] floor = new double[Limits.SEATS + 1];

    private int openCount;
    private int panelSteps;

    Staffing(Timetable timetable, Guards guards, Totals totals, Noise noise) {
        this.guards = guards;
        this.totals = totals;
        this.noise = noise;
        space = timetable.space;
        instance = space.instance;
        filler = new SeatFiller(timetable, guards, totals, noise);
        seated = new int[instance.seatCount()];
        candidates = new Candidates
                [Stream.of(space.seats)
                        .mapToInt(layout -> layout.open.length)
                        .max()
                        .orElse(0)];
        Arrays.setAll(candidates, unused -> new Candidates(space));
    }

    /**
     * Prices the candidates for many calls of {@link #cheapest}, and returns a lower bound on all but the fixed members.
     *
     * @param joining whether the places will be in sessions that have their panel
     */
    double prepare(int defence, boolean joining) {
        SeatLayout layout = space.seats[defence];
        orderSeats(joining ? layout.loose : layout.open);
        double leastOfTime = totals.leastOfTime(instance.length(defence));
        floor[openCount] = 0;
        for (int i = openCount - 1; i >= 0; i--) {
            double least = candidates[i].price(space, order[i], totals, noise) + leastOfTime;
            floor[i] =
                    floor[i + 1] + (layout.shares || instance.seat(order[i]).optional() ? Math.min(0, least) : least);
        }
        return floor[0] + (joining ? layout.openPanel.length * (totals.leastOfMember(defence) + leastOfTime) : 0);
    }

    /**
     * Fills {@link #seated} after {@link #prepare}, and returns the price of all but the fixed members, or {@link SeatFiller#NEVER}
     * if that cannot stay under the limit. The panel is the one to seat, if the defence is to join one.
     */
    double cheapest(int defence, int start, int kind, @Nullable Panel panel, double limit) {
        double total = begin(defence, start, kind, panel, null);
        for (int i = 0; i < openCount && total < NEVER; i++) {
            total += filler.choose(order[i], ANYONE, openCount - 1 - i, limit - total - floor[i + 1], candidates[i]);
            seated[order[i]] = filler.chosen();
        }
        return total < NEVER && guards.allowCommittee(seated, defence) ? total : NEVER;
    }

    /** As {@link #cheapest}, for one place, and each seat takes its wish where the rules allow. Wishes are in seat order. */
    double asWished(int defence, int start, int kind, @Nullable Panel panel, int[] wishes) {
        SeatLayout layout = space.seats[defence];
        orderSeats(panel == null ? layout.open : layout.loose);
        double total = begin(defence, start, kind, panel, wishes);
        int unmet = 0;
        for (int i = 0; i < openCount && total < NEVER; i++) {
            int wish = wishes[order[i] - layout.first];
            double price = wish == ANYONE ? NEVER : filler.priceOf(order[i], wish, unmet + openCount - 1 - i);
            if (price == NEVER) {
                order[unmet++] = order[i];
            } else {
                seated[order[i]] = wish;
                total += price;
            }
        }
        for (int i = 0; i < unmet && total < NEVER; i++) {
            total += filler.choose(order[i], ANYONE, unmet - 1 - i, NEVER, null);
            seated[order[i]] = filler.chosen();
        }
        return total < NEVER && guards.allowCommittee(seated, defence) ? total : NEVER;
    }

    /** The narrowest seat usually chooses first, but then some committees could never come about. */
    private void orderSeats(int[] seats) {
        openCount = seats.length;
        System.arraycopy(seats, 0, order, 0, openCount);
        if (openCount > 1 && noise.random.oneIn(4)) {
            noise.random.shuffle(order, openCount);
        }
    }

    /** Seats the fixed members and the panel, and returns the panel's price. */
    private double begin(int defence, int start, int kind, @Nullable Panel panel, int @Nullable [] wishes) {
        SeatLayout layout = space.seats[defence];
        int end = start + instance.length(defence);
        int missing = panel == null ? 0 : (1 << panel.size()) - 1;
        for (int i = 0; i < layout.fixedMembers.length; i++) {
            int member = layout.fixedMembers[i];
            boolean onPanel = layout.fixedOnPanel[i];
            if ((onPanel && panel != null && panel.indexOf(member) < 0)
                    || !guards.allowMember(member, start, end, kind, onPanel)) {
                return NEVER;
            }
            missing &= onPanel && panel != null ? ~(1 << panel.indexOf(member)) : -1;
        }
        for (int seat : layout.open) {
            seated[seat] = NONE;
        }
        for (int seat : layout.fixed) {
            seated[seat] = instance.eligible(seat)[0];
        }
        filler.aimAt(seated, defence, start, kind);
        panelSteps = 0;
        return panel == null ? 0 : seatPanel(layout, 0, panel, missing, wishes);
    }

    /** Fills the open panel seats from this one on, so that each member in the bit mask {@code missing} gets one. */
    private double seatPanel(SeatLayout layout, int index, Panel panel, int missing, int @Nullable [] wishes) {
        int left = layout.openPanel.length - index;
        if (Integer.bitCount(missing) > left || ++panelSteps > MOST_PANEL_STEPS) {
            return NEVER;
        } else if (left == 0) {
            return 0;
        }
        int seat = layout.openPanel[index];
        // The choices are the panel's members and, last, nobody.
        int choices = panel.size() + 1;
        int wish = wishes == null ? ANYONE : wishes[seat - layout.first];
        int wished = wish == NONE ? panel.size() : panel.indexOf(wish);
        int first = wished >= 0 ? wished : noise.random.below(choices);
        for (int i = 0; i < choices; i++) {
            int choice = first + i < choices ? first + i : first + i - choices;
            int stillMissing = missing & ~(1 << choice);
            int member = choice == panel.size() ? NONE : panel.member(choice);
            double price =
                    Integer.bitCount(stillMissing) < left ? filler.priceOf(seat, member, left - 1 + openCount) : NEVER;
            if (price < NEVER) {
                seated[seat] = member;
                price += seatPanel(layout, index + 1, panel, stillMissing, wishes);
                if (price < NEVER) {
                    return price;
                }
                seated[seat] = NONE;
            }
        }
        return NEVER;
    }
}
