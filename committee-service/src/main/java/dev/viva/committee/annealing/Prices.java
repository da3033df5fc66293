package dev.viva.committee.annealing;

/** What seating a member would add to the energy, split by what it depends on, so that each part is worked out once. */
final class Prices {
    private final Tables tables;
    private final Diaries diaries;
    private Weights weights = Weights.NONE;

    Prices(Tables tables, Diaries diaries) {
        this.tables = tables;
        this.diaries = diaries;
    }

    void use(Weights weights) {
        this.weights = weights;
    }

    /** The part that is the same whenever the defence is held. */
    double ofMember(int defence, int member) {
        return weights.workload() * (2 * diaries.load(member) + 1)
                - weights.suitability() * tables.instance.suitability(defence, member);
    }

    /** The part that depends on the day, for a member who does not attend it yet. */
    double ofNewDay(int member) {
        return weights.days() * (2 * diaries.dayCount(member) + 1) + weights.scatter() * Diaries.SCATTER[1];
    }

    /** The part that depends on the day. */
    double ofDay(int member, int day) {
        int load = diaries.load(member, day);
        return load == 0 ? ofNewDay(member) : weights.scatter() * (Diaries.SCATTER[load + 1] - Diaries.SCATTER[load]);
    }

    /** The part that depends on the start. */
    double ofTime(int member, int day, int start, int end) {
        double price = weights.preferences() * tables.penalty(member, start, end);
        return weights.gaps() > 0 && diaries.load(member, day) > 0
                ? price + weights.gaps() * diaries.addedGaps(member, day, start, end)
                : price;
    }

    /** The most that {@link #ofTime} can fall below zero, by filling a gap. */
    double gapRebate(int length) {
        return weights.gaps() * length;
    }

    double ofChange() {
        return weights.changes();
    }

    double whole(int defence, int member, int day, int start, int end) {
        return ofMember(defence, member) + ofDay(member, day) + ofTime(member, day, start, end);
    }
}
