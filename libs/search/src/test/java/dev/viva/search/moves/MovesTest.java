package dev.viva.search.moves;

import static org.assertj.core.api.Assertions.assertThat;

import dev.viva.core.instance.Instance;
import dev.viva.core.message.AnnealingSettings.Guidance;
import dev.viva.core.problem.Objective;
import dev.viva.core.problem.Problem;
import dev.viva.core.rules.Verifier;
import dev.viva.core.scoring.Disturbance;
import dev.viva.core.scoring.Score;
import dev.viva.core.scoring.Scorer;
import dev.viva.core.solution.Schedule;
import dev.viva.search.state.SearchSpace;
import dev.viva.search.state.Timetable;
import dev.viva.search.state.Witness;
import dev.viva.testkit.Departments;
import dev.viva.testkit.TinyProblems;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class MovesTest {
    private static final List<Objective> ALL = List.of(Objective.values());
    private static final List<Objective> WITHOUT_SESSIONS =
            ALL.stream().filter(objective -> objective != Objective.SESSIONS).toList();

    @Test
    void onTinyProblemsEveryMoveKeepsTheRulesAndTheScores() {
        for (long seed = 0; seed < 200; seed++) {
            walk(TinyProblems.random(seed).withObjectives(WITHOUT_SESSIONS), seed, 150);
        }
    }

    @Test
    void underHouseRulesEveryMoveKeepsTheRulesAndTheScores() {
        for (long seed = 0; seed < 500; seed++) {
            walk(TinyProblems.withHouseRules(seed).withObjectives(seed % 2 == 0 ? ALL : WITHOUT_SESSIONS), seed, 150);
        }
    }

    @Test
    void inACrowdedDepartmentEveryMoveKeepsTheRulesAndTheScoresAndEachChangesSomething() {
        // More than 64 members, so that a set of them takes two words, and caps that leave defences out.
        Problem department = Departments.generate(1, 70, 60);
        Problem crowded = department
                .withObjectives(WITHOUT_SESSIONS)
                .withRooms(department.rooms().subList(0, 2))
                .withMembers(department.members().stream()
                        .map(member -> member.withMaxDefences(3).withMaxPerDay(2))
                        .toList());

        assertThat(walk(crowded, 1, 4000)).hasSameSizeAs(Moves.of(new SearchSpace(new Instance(crowded))));
    }

    @Test
    void inSessionsEveryMoveKeepsTheRulesAndTheScoresAndThoseOfSessionsChangeSomething() {
        assertThat(walk(Departments.inSessions(1, 40, 48).withObjectives(ALL), 1, 5000))
                .contains(
                        new ShiftSession(true),
                        new ShiftSession(false),
                        new Restaff(true),
                        new Restaff(false),
                        new DissolveSession(),
                        new OpenSession());
    }

    /** Tries random moves, keeps half, and checks every state. Returns the moves that changed the schedule. */
    private static Set<Move> walk(Problem problem, long seed, int steps) {
        SearchSpace space = new SearchSpace(new Instance(problem.withFewestPeople(true)));
        MoveContext context = new MoveContext(space);
        Timetable timetable = context.timetable;
        context.random.seed(seed);
        context.totals.weigh(
                problem.objectives().stream().mapToDouble(objective -> 1).toArray());
        context.totals.guide(new Guidance(1, 1, 1), 1);
        context.noise.setLevel(10);
        List<Move> moves = Moves.of(space);
        Arrays.stream(space.viable).forEach(context.placer::place);
        timetable.commit();
        context.donor = Witness.of(space, check(context));
        Set<Move> useful = new HashSet<>();
        for (int step = 0; step < steps && timetable.scheduled() > 0; step++) {
            Schedule before = schedule(context);
            int count = timetable.scheduled();
            Move move = moves.get(context.random.below(moves.size()));
            boolean valid = move.attempt(context);
            if (valid && !check(context).equals(before)) {
                assertThat(timetable.scheduled()).isGreaterThanOrEqualTo(count);
                useful.add(move);
            }
            if (valid && context.random.oneIn(2)) {
                timetable.commit();
            } else {
                context.undo();
                assertThat(check(context)).isEqualTo(before);
            }
            if (context.random.oneIn(50)) {
                timetable.load(Witness.of(space, before));
            }
        }
        return useful;
    }

    private static Schedule schedule(MoveContext context) {
        return context.timetable.witness(new long[0], 0).toSchedule(context.space);
    }

    private static Schedule check(MoveContext context) {
        Instance instance = context.instance;
        Schedule schedule = schedule(context);
        assertThat(Verifier.violations(instance, schedule))
                .as(instance.problem().name())
                .isEmpty();
        Score score = Scorer.score(instance, schedule);
        long[] costs = new long[instance.objectives().size()];
        context.totals.costs(costs);
        assertThat(context.timetable.scheduled()).isEqualTo(score.scheduled());
        assertThat(costs).as(instance.problem().name()).isEqualTo(score.costs(instance.objectives()));
        assertThat(context.totals.disturbed()).isEqualTo(Disturbance.of(instance, schedule));
        return schedule;
    }
}
