package dev.viva.committee.annealing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Runs annealings, one at a time. The result of each depends on its arguments only, whatever ran before. */
public final class Annealer {
    /** The steps between two changes of temperature, and between two looks at whether to stop. */
    private static final int STAGE = 32;

    /** What drawing, judging and undoing a move costs, in the units of {@link Placer#effort}. */
    private static final int STEP_EFFORT = 12;

    /** How far prices are blurred, as a multiple of the temperature. */
    private static final double NOISE = 1;

    private final Workbench bench;
    private final Timetable timetable;
    private final Crossover crossover = new Crossover();
    private final List<Move> moves;
    private final boolean crossoverOnly;

    /** @param crossoverOnly whether to leave out every other move, to measure what they earn */
    public Annealer(Tables tables, boolean crossoverOnly) {
        this.crossoverOnly = crossoverOnly;
        bench = new Workbench(tables);
        timetable = bench.timetable;
        moves = Repertoire.of(tables, crossover);
    }

    /**
     * What an annealing came to.
     *
     * @param child its last state
     * @param found the states on its way that nothing known covers
     */
    public record Outcome(Witness child, List<Witness> found, MoveRecord moves, int steps) {}

    /** It only reads {@code known} and {@code history}, so annealers on other threads may share them. */
    public Outcome anneal(Plan plan, Findings known, MoveRecord history, BooleanSupplier stop) {
        Weights weights = Weights.of(bench.instance.objectives(), plan.direction(), plan.guidance());
        begin(plan, weights);
        Lookout lookout = new Lookout(known, plan.direction().size());
        lookout.see(timetable);
        int[] tickets = history.tickets(allowedMoves(plan));
        MoveRecord record = new MoveRecord(moves.size());
        int steps = 0;
        while (steps < plan.steps() && !stop.getAsBoolean()) {
            double progress = (double) steps / plan.steps();
            double temperature = plan.heat() * StrictMath.pow(plan.chill() / plan.heat(), progress);
            // The guidance fades, so that the annealing ends on the true objectives.
            weights = Weights.of(bench.instance.objectives(), plan.direction(), plan.guidance() * (1 - progress));
            bench.prices.use(weights);
            for (int i = 0; i < STAGE && timetable.scheduled() > 0 && tickets.length > 0; i++) {
                int move = bench.dice.oneOf(tickets);
                long effort = bench.placer.effort();
                double gain = step(moves.get(move), weights, temperature, lookout);
                record.note(move, bench.placer.effort() - effort + STEP_EFFORT, gain / plan.heat());
            }
            steps += STAGE;
        }
        return new Outcome(timetable.witness(), lookout.found(), record, steps);
    }

    /** Tries one move, and returns by how much it lowered the energy. */
    private double step(Move move, Weights weights, double temperature, Lookout lookout) {
        int count = timetable.scheduled();
        double before = timetable.energy(weights);
        bench.placer.setNoise(NOISE * temperature);
        if (!move.attempt(bench)) {
            bench.undo();
            return 0;
        }
        lookout.see(timetable);
        if (timetable.scheduled() > count) {
            timetable.commit();
            return 100 * temperature;
        }
        double rise = timetable.energy(weights) - before;
        if (rise <= 0 || rise < -temperature * StrictMath.log(bench.dice.fraction())) {
            timetable.commit();
        } else {
            bench.undo();
        }
        return Math.max(0, -rise);
    }

    private void begin(Plan plan, Weights weights) {
        bench.dice.seed(plan.seed());
        bench.prices.use(weights);
        bench.placer.setNoise(plan.chill());
        crossover.setDonor(plan.donor());
        if (plan.start() != null) {
            timetable.load(plan.start());
        } else {
            timetable.clear();
        }
        placeTheRest(plan.start() == null);
        timetable.commit();
    }

    /** What was announced goes in first, and then the defences with the fewest days to choose from. */
    private void placeTheRest(boolean asAnnounced) {
        int[] waiting = Arrays.stream(bench.tables.viable)
                .filter(defence -> !timetable.isScheduled(defence))
                .toArray();
        bench.dice.shuffle(waiting, waiting.length);
        if (asAnnounced) {
            Arrays.stream(waiting).forEach(bench.placer::placeAsAnnounced);
        }
        Arrays.stream(waiting)
                .boxed()
                .sorted(Comparator.comparingInt(defence -> bench.tables.starts[defence].length))
                .filter(defence -> !timetable.isScheduled(defence))
                .forEach(bench.placer::place);
    }

    private boolean[] allowedMoves(Plan plan) {
        boolean[] allowed = new boolean[moves.size()];
        for (int i = 0; i < allowed.length; i++) {
            Move move = moves.get(i);
            allowed[i] = move instanceof Crossover ? plan.donor() != null : !crossoverOnly;
            if (move instanceof Intrude intrude && intrude.unscheduled()) {
                allowed[i] &= timetable.scheduled() < bench.tables.viableCount();
            }
        }
        return allowed;
    }
}
