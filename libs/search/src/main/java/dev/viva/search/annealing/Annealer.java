package dev.viva.search.annealing;

import dev.viva.core.message.AnnealingSettings;
import dev.viva.search.front.WitnessArchive;
import dev.viva.search.moves.Move;
import dev.viva.search.moves.MoveContext;
import dev.viva.search.moves.Moves;
import dev.viva.search.objectives.Totals;
import dev.viva.search.state.SearchSpace;
import dev.viva.search.state.Timetable;
import dev.viva.search.state.Witness;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Runs annealings, one at a time. The result of each depends on its arguments only, whatever ran before. */
public final class Annealer {
    /** The tries between two changes of temperature, and between two looks at whether to stop. */
    private static final int STAGE = 32;

    /** What drawing and judging a move costs, in the units of {@link MoveContext#effort}. */
    private static final int EFFORT_OF_A_TRY = 16;

    /** Moves differ a hundredfold in cost, so an annealing's length is counted in steps of equal work. */
    private static final int EFFORT_OF_A_STEP = 100;

    private static final int TICKETS = 1024;

    /** By up to this factor, either way, each weight of a later leg strays from the annealing's direction. */
    private static final double TURN = 3;

    private final MoveContext context;
    private final Timetable timetable;
    private final Totals totals;
    private final List<Move> moves;

    public Annealer(SearchSpace space) {
        context = new MoveContext(space);
        timetable = context.timetable;
        totals = context.totals;
        moves = Moves.of(space);
    }

    /**
     * What an annealing came to.
     *
     * @param child its last state
     * @param found the states on its way that nothing known covers
     */
    public record Outcome(Witness child, List<Witness> found, MoveRecord moves, int steps) {}

    /** It only reads {@code known}, so annealers on other threads may share that. */
    public Outcome anneal(AnnealingPlan plan, WitnessArchive known, BooleanSupplier stop) {
        AnnealingSettings settings = plan.settings();
        StateCollector collector = new StateCollector(known, timetable, totals, context.space.instance.problem());
        MoveRecord record = new MoveRecord(moves.size());
        context.random.seed(settings.seed());
        context.donor = plan.donor();
        int legs = Math.max(1, settings.legs());
        int steps = 0;
        for (int leg = 0; leg == 0 || (leg < legs && !stop.getAsBoolean()); leg++) {
            double[] direction = direction(settings, leg > 0);
            begin(settings, direction, leg == 0 ? plan.start() : collector.best(direction));
            steps += cool(settings, (settings.steps() - steps) / (legs - leg), collector, record, stop);
        }
        return new Outcome(collector.current(), collector.found(), record, steps);
    }

    /** Goes from the first temperature to the last in about this many steps, and returns how many it took. */
    private int cool(
            AnnealingSettings settings, int length, StateCollector collector, MoveRecord record, BooleanSupplier stop) {
        collector.see();
        int[] tickets = tickets(settings.odds());
        long began = context.effort();
        int count = timetable.scheduled();
        int steps = 0;
        while (steps < length && !stop.getAsBoolean()) {
            double progress = (double) steps / length;
            double temperature = settings.heat() * StrictMath.pow(settings.chill() / settings.heat(), progress);
            totals.guide(settings.guidance(), 1 - progress);
            context.noise.setLevel(temperature);
            for (int i = 0; i < STAGE && timetable.scheduled() > 0; i++) {
                int move = context.random.oneOf(tickets);
                long effort = context.effort();
                double gain = attempt(moves.get(move), temperature, collector);
                record.note(move, context.effort() - effort + EFFORT_OF_A_TRY, gain / settings.heat());
            }
            if (timetable.scheduled() > count) {
                count = timetable.scheduled();
                tickets = tickets(settings.odds());
            }
            context.noise.spend(STAGE * EFFORT_OF_A_TRY);
            steps = timetable.scheduled() == 0 ? length : (int) ((context.effort() - began) / EFFORT_OF_A_STEP);
        }
        return steps;
    }

    private double[] direction(AnnealingSettings settings, boolean turned) {
        return settings.direction().stream()
                .mapToDouble(weight ->
                        turned ? weight * StrictMath.pow(TURN, 2 * context.random.fraction() - 1) : weight)
                .toArray();
    }

    /** Tries one move, and returns by how much it lowered the energy. */
    private double attempt(Move move, double temperature, StateCollector collector) {
        int count = timetable.scheduled();
        double before = totals.energy();
        if (!move.attempt(context)) {
            context.undo();
            return 0;
        }
        collector.see();
        if (timetable.scheduled() > count) {
            timetable.commit();
            return 100 * temperature;
        }
        double rise = totals.energy() - before;
        if (rise <= 0 || rise < -temperature * StrictMath.log(context.random.fraction())) {
            timetable.commit();
            return Math.max(0, -rise);
        }
        context.undo();
        return 0;
    }

    private void begin(AnnealingSettings settings, double[] direction, @Nullable Witness start) {
        context.noise.setLevel(settings.chill());
        totals.weigh(direction);
        totals.guide(settings.guidance(), 1);
        if (start != null) {
            timetable.load(start);
        } else {
            timetable.clear();
        }
        placeTheRest(start == null);
        timetable.commit();
    }

    /** What was announced goes in first, and then the defences with the fewest days to choose from. */
    private void placeTheRest(boolean asAnnounced) {
        int[] waiting = Arrays.stream(context.space.viable)
                .filter(defence -> !timetable.isScheduled(defence))
                .toArray();
        context.random.shuffle(waiting, waiting.length);
        if (asAnnounced) {
            Arrays.stream(waiting).forEach(context.placer::placeAsAnnounced);
        }
        Arrays.stream(waiting)
                .boxed()
                .sorted(Comparator.comparingInt(defence -> context.space.starts[defence].length))
                .filter(defence -> !timetable.isScheduled(defence))
                .forEach(context.placer::place);
    }

    /** The moves that apply, each repeated in proportion to its odds. A search of another release may know other moves. */
    private int[] tickets(List<Double> odds) {
        double[] own = new double[moves.size()];
        Arrays.setAll(
                own, move -> !moves.get(move).applies(context) ? 0 : odds.size() == own.length ? odds.get(move) : 1);
        double all = Arrays.stream(own).sum();
        int[] tickets = new int[TICKETS + own.length];
        int count = 0;
        for (int move = 0; move < own.length; move++) {
            int copies = (int) Math.ceil(TICKETS * own[move] / all);
            Arrays.fill(tickets, count, count + copies, move);
            count += copies;
        }
        return Arrays.copyOf(tickets, count);
    }
}
