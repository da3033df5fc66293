package dev.viva.search.placing;

import java.util.Arrays;

/**
 * Members in rough order of price, as sets. Each tier reaches twice as far from the least price as the one before. Sorting
 * a pool of hundreds would cost more than the rest of placing a defence, and a set can be cut with those who are free.
 */
final class PriceTiers {
    private static final int TIERS = 12;

    private final int words;
    private final long[] sets;
    private final double[] floors = new double[TIERS];
    /** The tiers that have members, the cheapest first. */
    private final int[] used = new int[TIERS];

    private int size;

    PriceTiers(int words) {
        this.words = words;
        sets = new long[TIERS * words];
    }

    /** Takes these members in place of any others. Their prices are by member, and lie between the two bounds. */
    void fill(int[] members, double[] prices, double least, double most) {
        Arrays.fill(sets, 0);
        Arrays.fill(floors, SeatFiller.NEVER);
        int widest = Math.getExponent(most - least);
        for (int member : members) {
            int tier = Math.max(0, Math.getExponent(prices[member] - least) - widest + TIERS - 1);
            sets[tier * words + (member >> 6)] |= 1L << member;
            floors[tier] = Math.min(floors[tier], prices[member]);
        }
        size = 0;
        for (int tier = 0; tier < TIERS; tier++) {
            used[size] = tier;
            size += floors[tier] < SeatFiller.NEVER ? 1 : 0;
        }
    }

    int size() {
        return size;
    }

    /** The least price in the tier of this rank. */
    double floor(int rank) {
        return floors[used[rank]];
    }

    /** One word of the set of that tier's members. */
    long members(int rank, int word) {
        return sets[used[rank] * words + word];
    }
}
