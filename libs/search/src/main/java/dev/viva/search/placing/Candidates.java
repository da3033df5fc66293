package dev.viva.search.placing;

import dev.viva.search.objectives.Totals;
import dev.viva.search.state.SearchSpace;

/** One seat's candidates with the part of their price that does not depend on the place, worked out once for all places. */
final class Candidates {
    private final double[] prices;
    private final double[] pricesOnANewDay;
    private final PriceTiers onANewDay;

    Candidates(SearchSpace space) {
        prices = new double[space.instance.memberCount()];
        pricesOnANewDay = new double[prices.length];
        onANewDay = new PriceTiers(space.words);
    }

    /** Prices the seat's pool, and returns the least price of someone who holds no fixed seat of the defence. */
    double price(SearchSpace space, int seat, Totals totals, Noise noise) {
        int defence = space.defenceOf[seat];
        int[] fixed = space.seats[defence].fixedMembers;
        int[] pool = space.instance.eligible(seat);
        double least = SeatFiller.NEVER;
        double leastOnANewDay = SeatFiller.NEVER;
        double mostOnANewDay = -SeatFiller.NEVER;
        for (int member : pool) {
            double price = totals.ofMember(defence, member, space.load[seat]) + noise.draw();
            double whole = price + totals.ofDay(member, 0);
            prices[member] = price;
            pricesOnANewDay[member] = whole;
            least = price < least && !contains(fixed, member) ? price : least;
            leastOnANewDay = Math.min(leastOnANewDay, whole);
            mostOnANewDay = Math.max(mostOnANewDay, whole);
        }
        onANewDay.fill(pool, pricesOnANewDay, leastOnANewDay, mostOnANewDay);
        noise.spend(2 * pool.length);
        return least;
    }

    double price(int member) {
        return prices[member];
    }

    /** With the price of a day that the member does not attend yet. */
    double priceOnANewDay(int member) {
        return pricesOnANewDay[member];
    }

    PriceTiers onANewDay() {
        return onANewDay;
    }

    private static boolean contains(int[] members, int member) {
        for (int other : members) {
            if (other == member) {
                return true;
            }
        }
        return false;
    }
}
