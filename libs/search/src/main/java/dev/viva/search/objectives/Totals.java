package dev.viva.search.objectives;

import dev.viva.core.instance.Instance;
import dev.viva.core.message.AnnealingSettings.Guidance;
import dev.viva.core.problem.Objective;
import dev.viva.core.scoring.Disturbance;
import dev.viva.search.state.Diaries;
import dev.viva.search.state.RoomUse;
import dev.viva.search.state.SearchSpace;
import dev.viva.search.state.Timetable;
import java.util.stream.Stream;

/**
 * All terms of one timetable's energy, and their weighted prices. Each sum names its terms, so that the compiler can inline
 * them: a loop over {@link Total}s would be a virtual call in the innermost loop. A term that is left out of a sum fails
 * the test of prices.
 */
public final class Totals implements Timetable.Observer {
    private final Diaries diaries;
    private final WorkloadTotal workload;
    private final SuitabilityTotal suitability;
    private final PreferencesTotal preferences;
    private final DaysTotal days;
    private final GapsTotal gaps;
    private final ChangesTotal changes;
    private final SessionsTotal sessions;
    private final AbsencesTotal absences;
    private final DayScatter dayScatter;
    private final SessionScatter sessionScatter;
    private final DisturbanceTotal disturbance;

    /** The problem's objectives, in its order. */
    private final Total[] counted;

    private final boolean countsGaps;
    private final boolean countsChanges;
    private final boolean countsPeople;

    public Totals(SearchSpace space, Diaries diaries, RoomUse rooms) {
        Instance instance = space.instance;
        this.diaries = diaries;
        workload = new WorkloadTotal(instance);
        suitability = new SuitabilityTotal(instance);
        preferences = new PreferencesTotal(instance);
        days = new DaysTotal(diaries);
        gaps = new GapsTotal(instance, diaries);
        changes = new ChangesTotal(instance);
        sessions = new SessionsTotal(rooms);
        absences = new AbsencesTotal(instance);
        sessionScatter = new SessionScatter(rooms);
        dayScatter = new DayScatter(instance);
        disturbance = new DisturbanceTotal(instance);
        counted = instance.objectives().stream().map(this::of).toArray(Total[]::new);
        countsGaps = instance.objectives().contains(Objective.GAPS);
        countsChanges = instance.objectives().contains(Objective.CHANGES);
        countsPeople = instance.problem().fewestPeople();
    }

    /** For each of the problem's objectives, about how much a small change to a timetable moves it. */
    public static double[] steps(SearchSpace space) {
        return Stream.of(new Totals(space, new Diaries(space), new RoomUse(space)).counted)
                .mapToDouble(Total::step)
                .toArray();
    }

    /** Sets what one unit of each of the problem's objectives costs. */
    public void weigh(double[] direction) {
        for (int k = 0; k < counted.length; k++) {
            counted[k].weight = direction[k];
        }
    }

    /** The share applies to the two scatters, which must fade for an annealing to end on the true objectives. */
    public void guide(Guidance guidance, double share) {
        dayScatter.weight = share * guidance.days() / Concave.ONE;
        sessionScatter.weight = share * guidance.sessions() / Concave.ONE;
        disturbance.weight = countsPeople ? guidance.people() : 0;
    }

    /** Writes the problem's objectives, where less is better. */
    public void costs(long[] into) {
        for (int k = 0; k < into.length; k++) {
            into[k] = counted[k].value;
        }
    }

    /** The timetable's {@link Disturbance}. */
    public int disturbed() {
        return countsPeople ? (int) disturbance.value : 0;
    }

    public double energy() {
        double energy = weighed(dayScatter, dayScatter.value)
                + weighed(sessionScatter, sessionScatter.value)
                + weighed(disturbance, disturbance.value);
        for (Total total : counted) {
            energy += weighed(total, total.value);
        }
        return energy;
    }

    /** The price of the time and the room alone. It is never negative. */
    public double ofPlace(int defence, int start, int kind) {
        return weighed(preferences, preferences.ofPlace(defence, start, kind))
                + weighed(sessions, sessions.ofPlace(defence, start, kind))
                + weighed(sessionScatter, sessionScatter.ofPlace(defence, start, kind))
                + (countsPeople ? weighed(disturbance, disturbance.ofPlace(defence, start, kind)) : 0);
    }

    /** The part of a member's price that is the same whenever the defence is held. */
    public double ofMember(int defence, int member, int load) {
        return ofLoad(member, load)
                + weighed(suitability, suitability.ofMember(defence, member))
                + (countsPeople ? weighed(disturbance, disturbance.ofMember(defence, member)) : 0);
    }

    public double leastOfMember(int defence) {
        return weighed(suitability, suitability.leastOfMember(defence));
    }

    public double ofLoad(int member, int load) {
        return weighed(workload, workload.ofLoad(member, load));
    }

    /** The part that depends on the day, on which the member has {@code already} defences. It is never negative. */
    public double ofDay(int member, int already) {
        return weighed(days, days.ofDay(member, already)) + weighed(dayScatter, dayScatter.ofDay(member, already));
    }

    /** The part that depends on the start. */
    public double ofTime(int member, int day, int start, int end) {
        return weighed(preferences, preferences.ofTime(member, day, start, end))
                + (countsGaps ? weighed(gaps, gaps.ofTime(member, day, start, end)) : 0);
    }

    public double leastOfTime(int length) {
        return weighed(gaps, gaps.leastOfTime(length));
    }

    /** All three parts of the price of a member who holds no seat of the defence yet. */
    public double ofSitting(int defence, int member, int load, int day, int start, int end) {
        return ofMember(defence, member, load)
                + ofDay(member, diaries.count(member, day))
                + ofTime(member, day, start, end);
    }

    /** Guidance for choosing a panel: the price of a member who cannot come for this share of its window. */
    public double ofLeavingAPanelShort(double share) {
        return share * weighed(sessionScatter, Concave.ONE);
    }

    public double ofEmptySeat() {
        return weighed(absences, absences.ofEmptySeat());
    }

    public double ofAsAnnounced() {
        return weighed(changes, changes.ofAsAnnounced());
    }

    @Override
    public void hold(int defence, int start, int kind, int sign) {
        preferences.hold(defence, start, kind, sign);
        sessions.hold(defence, start, kind, sign);
        absences.hold(defence, start, kind, sign);
        sessionScatter.hold(defence, start, kind, sign);
        if (countsChanges) {
            changes.hold(defence, start, kind, sign);
        }
        if (countsPeople) {
            disturbance.hold(defence, start, kind, sign);
        }
    }

    @Override
    public void attend(int defence, int member, int day, int start, int end, int sign) {
        int already = diaries.count(member, day);
        suitability.attend(defence, member, day, already, start, end, sign);
        preferences.attend(defence, member, day, already, start, end, sign);
        days.attend(defence, member, day, already, start, end, sign);
        dayScatter.attend(defence, member, day, already, start, end, sign);
        if (countsGaps) {
            gaps.attend(defence, member, day, already, start, end, sign);
        }
        if (countsChanges) {
            changes.attend(defence, member, day, already, start, end, sign);
        }
        if (countsPeople) {
            disturbance.attend(defence, member, day, already, start, end, sign);
        }
    }

    @Override
    public void seat(int member, int addedLoad, int sign) {
        workload.seat(member, addedLoad, sign);
        absences.seat(sign);
    }

    private Total of(Objective objective) {
        return switch (objective) {
            case WORKLOAD -> workload;
            case SUITABILITY -> suitability;
            case PREFERENCES -> preferences;
            case DAYS -> days;
            case GAPS -> gaps;
            case CHANGES -> changes;
            case SESSIONS -> sessions;
            case ABSENCES -> absences;
        };
    }

    private static double weighed(Total total, long units) {
        return total.weight * (double) units;
    }
}
