package dev.viva.committee.annealing;

import static dev.viva.core.instance.Instance.NONE;

import dev.viva.core.instance.Instance;
import java.util.Arrays;

/** Puts a defence at its cheapest start with its cheapest free members, give or take some noise. */
final class Placer {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final Tables tables;
    private final Instance instance;
    private final Timetable timetable;
    private final Diaries diaries;
    private final Prices prices;
    private final Dice dice;
    // These are by open seat of the defence at hand, in the order in which the seats choose.
    private final int[] seats;
    private final Ranking[] newcomers;
    private final double[][] memberPrice;
    /** The least that this seat and all later ones can cost together. */
    private final double[] floor;

    private final int[] chosen;
    private final int[] bestChosen;

    private double noise;
    private long effort;

    Placer(Tables tables, Timetable timetable, Prices prices, Dice dice) {
        this.tables = tables;
        this.timetable = timetable;
        this.prices = prices;
        this.dice = dice;
        instance = tables.instance;
        diaries = timetable.diaries;
        int most = Arrays.stream(tables.openSeats)
                .mapToInt(open -> open.length)
                .max()
                .orElse(0);
        seats = new int[most];
        newcomers = new Ranking[most];
        Arrays.setAll(newcomers, unused -> new Ranking(instance.memberCount()));
        memberPrice = new double[most][instance.memberCount()];
        floor = new double[most + 1];
        chosen = new int[most];
        bestChosen = new int[most];
    }

    /** Each price is raised by a random amount up to this. */
    void setNoise(double noise) {
        this.noise = noise;
    }

    /** A count that grows in step with the time spent here, but does not depend on the machine. */
    long effort() {
        return effort;
    }

    /** Schedules the defence if it fits anywhere. */
    boolean place(int defence) {
        int[][] startsByDay = tables.starts[defence];
        int[] fixed = tables.fixedMembers[defence];
        int length = instance.length(defence);
        int open = priceCandidates(defence);
        double bestPrice = announcedPrice(defence);
        int bestStart = NONE;
        int firstDay = dice.below(startsByDay.length);
        for (int i = 0; i < startsByDay.length; i++) {
            int[] starts = startsByDay[wrap(firstDay + i, startsByDay.length)];
            int day = tables.slots.dayOf(starts[0]);
            double dayPrice = noise * dice.fraction();
            for (int member : fixed) {
                dayPrice += diaries.isUnderCaps(member, day)
                        ? prices.ofMember(defence, member) + prices.ofDay(member, day)
                        : NEVER;
            }
            double dayFloor = dayPrice + floor[0] - fixed.length * prices.gapRebate(length);
            int firstStart = dice.below(starts.length);
            for (int j = 0; j < starts.length && dayFloor < bestPrice; j++) {
                int start = starts[wrap(firstStart + j, starts.length)];
                double price = dayPrice + fixedTimePrice(fixed, day, start, start + length);
                effort += 2;
                if (price + floor[0] < bestPrice && hasRoom(defence, start)) {
                    price = chooseMembers(open, day, start, start + length, price, bestPrice);
                    if (price < bestPrice) {
                        bestPrice = price;
                        bestStart = start;
                        System.arraycopy(chosen, 0, bestChosen, 0, open);
                    }
                }
            }
        }
        effort += 20 + 2L * startsByDay.length;
        if (bestStart == NONE) {
            return placeAsAnnounced(defence);
        }
        hold(defence, bestStart);
        for (int i = 0; i < open; i++) {
            timetable.seat(seats[i], bestChosen[i]);
        }
        return true;
    }

    /** Schedules the defence at its announced start with its announced members, if they and a room are free. */
    boolean placeAsAnnounced(int defence) {
        if (announcedPrice(defence) == NEVER) {
            return false;
        }
        hold(defence, instance.previousStart(defence));
        for (int seat : tables.openSeats[defence]) {
            timetable.seat(seat, tables.announced[defence][seat - instance.firstSeat(defence)]);
        }
        return true;
    }

    /** Gives a vacant seat to the cheapest free member but one, if there is any. */
    boolean fill(int seat, int barred) {
        int defence = tables.defenceOf[seat];
        int start = timetable.starts[defence];
        int end = timetable.end(defence);
        int day = timetable.day(defence);
        int best = NONE;
        double bestPrice = NEVER;
        for (int word = 0; word < tables.words; word++) {
            for (long set = tables.pool[seat][word] & diaries.free(start, end, word); set != 0; set &= set - 1) {
                int member = word * Long.SIZE + Long.numberOfTrailingZeros(set);
                double price = prices.whole(defence, member, day, start, end) + noise * dice.fraction();
                effort += 2;
                if (price < bestPrice && member != barred && diaries.isUnderCaps(member, day)) {
                    bestPrice = price;
                    best = member;
                }
            }
        }
        effort += 8;
        if (best != NONE) {
            timetable.seat(seat, best);
        }
        return best != NONE;
    }

    boolean hasRoom(int defence, int start) {
        return freeKind(defence, start, 0) != NONE;
    }

    /** Gives the defence a start at which it has a room, and seats the members who have no rival. */
    void hold(int defence, int start) {
        int first = dice.below(tables.rooms.allowed(defence).length);
        timetable.hold(defence, start, freeKind(defence, start, first));
        for (int seat = instance.firstSeat(defence); seat < instance.endSeat(defence); seat++) {
            if (instance.eligible(seat).length == 1) {
                timetable.seat(seat, instance.eligible(seat)[0]);
            }
        }
    }

    private int freeKind(int defence, int start, int first) {
        int[] kinds = tables.rooms.allowed(defence);
        for (int i = 0; i < kinds.length; i++) {
            int kind = kinds[wrap(first + i, kinds.length)];
            if (timetable.hasRoom(kind, start, start + instance.length(defence))) {
                return kind;
            }
        }
        return NONE;
    }

    private double announcedPrice(int defence) {
        int start = instance.previousStart(defence);
        if (tables.announced[defence].length == 0 || !hasRoom(defence, start)) {
            return NEVER;
        }
        int end = start + instance.length(defence);
        int day = tables.slots.dayOf(start);
        double price = noise * dice.fraction() - prices.ofChange();
        for (int member : tables.announced[defence]) {
            if (!diaries.isFree(member, start, end) || !diaries.isUnderCaps(member, day)) {
                return NEVER;
            }
            price += prices.whole(defence, member, day, start, end);
        }
        return price;
    }

    private double fixedTimePrice(int[] fixed, int day, int start, int end) {
        double price = 0;
        for (int member : fixed) {
            if (!diaries.isFree(member, start, end)) {
                return NEVER;
            }
            price += prices.ofTime(member, day, start, end);
        }
        return price;
    }

    /** Works out all that does not depend on the time, and returns the number of open seats. */
    private int priceCandidates(int defence) {
        int open = tables.openSeats[defence].length;
        System.arraycopy(tables.openSeats[defence], 0, seats, 0, open);
        // The narrowest seat usually chooses first, but then some committees could never come about.
        if (dice.oneIn(4)) {
            dice.shuffle(seats, open);
        }
        floor[open] = 0;
        for (int i = open - 1; i >= 0; i--) {
            double least = NEVER;
            newcomers[i].clear();
            for (int member : instance.eligible(seats[i])) {
                double price = NEVER;
                if (diaries.load(member) < tables.maxDefences[member] && !isFixed(defence, member)) {
                    price = prices.ofMember(defence, member) + noise * dice.fraction();
                    newcomers[i].add(member, price + prices.ofNewDay(member));
                    least = price < least ? price : least;
                }
                memberPrice[i][member] = price;
            }
            floor[i] = floor[i + 1] + least - prices.gapRebate(instance.length(defence));
            effort += 2L * newcomers[i].size();
        }
        return open;
    }

    private boolean isFixed(int defence, int member) {
        for (int fixed : tables.fixedMembers[defence]) {
            if (fixed == member) {
                return true;
            }
        }
        return false;
    }

    /** Fills {@link #chosen} and returns the whole price, or {@link #NEVER} if it cannot stay under the limit. */
    private double chooseMembers(int open, int day, int start, int end, double priceSoFar, double limit) {
        double total = priceSoFar;
        for (int i = 0; i < open; i++) {
            double bestPrice = limit - total - floor[i + 1];
            int best = NONE;
            long[] pool = tables.pool[seats[i]];
            for (int word = 0; word < pool.length; word++) {
                long present = pool[word] & diaries.attending(day, word) & diaries.free(start, end, word);
                for (; present != 0; present &= present - 1) {
                    int member = word * Long.SIZE + Long.numberOfTrailingZeros(present);
                    double price =
                            memberPrice[i][member] + prices.ofDay(member, day) + prices.ofTime(member, day, start, end);
                    effort++;
                    if (price < bestPrice && mayJoin(member, day, i)) {
                        bestPrice = price;
                        best = member;
                    }
                }
            }
            Ranking ranking = newcomers[i];
            for (int rank = 0; rank < ranking.size() && ranking.price(ranking.at(rank)) < bestPrice; rank++) {
                int member = ranking.at(rank);
                effort++;
                if (diaries.isFree(member, start, end) && diaries.load(member, day) == 0) {
                    double price = ranking.price(member) + prices.ofTime(member, day, start, end);
                    if (price < bestPrice && mayJoin(member, day, i)) {
                        bestPrice = price;
                        best = member;
                    }
                }
            }
            effort += 2;
            if (best == NONE) {
                return NEVER;
            }
            chosen[i] = best;
            total += bestPrice;
        }
        return total;
    }

    private boolean mayJoin(int member, int day, int chosenCount) {
        for (int i = 0; i < chosenCount; i++) {
            if (chosen[i] == member) {
                return false;
            }
        }
        return diaries.isUnderCaps(member, day);
    }

    /** The remainder of an index below twice the size, without a division. */
    private static int wrap(int index, int size) {
        return index < size ? index : index - size;
    }
}
