package dev.viva.committee.guided;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.viva.core.instance.Instance;
import dev.viva.core.message.Candidate;
import dev.viva.core.message.Report;
import dev.viva.core.message.Task;
import dev.viva.core.pareto.Dominance;
import dev.viva.core.pareto.Highlights;
import dev.viva.core.pareto.Hypervolume;
import dev.viva.core.problem.Problem;
import dev.viva.core.run.Algorithm;
import dev.viva.core.scoring.Scorer;
import dev.viva.core.solution.Schedule;
import dev.viva.testkit.Departments;
import dev.viva.testkit.Enumeration;
import dev.viva.testkit.TinyProblems;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class GuidedSearchTest {
    private static final Problem DEPARTMENT = Departments.generate(1, 25, 20);

    static LongStream seeds() {
        return LongStream.range(0, 60);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void findsTheExactFrontOfATinyProblemWithNoWorker(long seed) throws InterruptedException {
        FakeRun run = new FakeRun(TinyProblems.random(seed));
        run.timeLimit = 0.4;
        run.algorithm = Algorithm.values()[(int) (seed % 2)];

        assertExact(run.search());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void findsTheExactFrontUnderHouseRulesWithNoWorker(long seed) throws InterruptedException {
        FakeRun run = new FakeRun(TinyProblems.withHouseRules(seed));
        run.timeLimit = 0.4;
        assertExact(run.search());
    }

    @Test
    void endsEarlyOnceATinyFrontIsProven() throws InterruptedException {
        for (long seed = 100; seed < 108; seed++) {
            FakeRun run = new FakeRun(TinyProblems.random(seed))
                    .withEnumeratingWorker()
                    .search();

            assertExact(run);
            assertThat(run.candidates()).allMatch(Candidate::proven);
            assertThat(run.remaining()).isGreaterThan(Duration.ofSeconds(15));
            assertThat(run.tasks(Task.Bounds.class)).hasSize(1);
            assertThat(run.tasks(Task.GreatestCount.class))
                    .hasSize(run.scheduled() < run.instance.defenceCount() ? 1 : 0);
        }
    }

    @Test
    void givesOneEmptySolutionWhenNothingFits() throws InterruptedException {
        Problem nobodyIsFree = DEPARTMENT.withMembers(DEPARTMENT.members().stream()
                .map(member -> member.withAvailability(List.of(), List.of()))
                .toList());

        FakeRun run = new FakeRun(nobodyIsFree).withAgreeableWorker().search();

        assertThat(run.schedules()).hasSize(1);
        assertThat(run.scheduled()).isZero();
        assertThat(run.remaining()).isPositive();
    }

    @Test
    void publishesAFirstSolutionBeforeAnySearchAndReturnsWhenStopped() throws InterruptedException {
        FakeRun run = new FakeRun(DEPARTMENT);
        run.stopWhen = any -> true;

        run.search();

        assertThat(run.batches)
                .singleElement()
                .satisfies(batch -> assertThat(batch).hasSize(1));
        assertThat(run.progress.steps()).isZero();
    }

    @Test
    void keepsNearTheCapSendsNothingTwiceAndGetsTheHighlightsProven() throws InterruptedException {
        FakeRun run = new FakeRun(DEPARTMENT).withAgreeableWorker();
        run.timeLimit = 5;
        run.maxSolutions = 100;

        run.search();

        // An objective's new best goes out even when the front is full.
        assertThat(run.schedules()).hasSizeBetween(90, 110);
        assertThat(run.batches.stream().flatMap(List::stream)).doesNotHaveDuplicates();
        assertThat(run.tasks(Task.Anneal.class)).isEmpty();
        // A real worker proves every timetable of a configuration, so one job for each is enough.
        assertThat(run.tasks(Task.Timetables.class))
                .map(task -> committees(task.configuration()))
                .doesNotHaveDuplicates()
                .containsAll(Highlights.of(run.costs(), run.instance.objectives()).all().stream()
                        .map(index -> committees(run.schedules().get(index)))
                        .toList());
    }

    @Test
    void aShortRunsLastRoundIsSmall() throws InterruptedException {
        FakeRun run = new FakeRun(Departments.generate(1, 100, 80));
        run.timeLimit = 2;

        run.search();

        assertThat(run.batches.get(run.batches.size() - 1)).hasSizeBetween(300, 650);
    }

    @Test
    void keepsNoTimeForProofsThatWouldNotEnd() throws InterruptedException {
        assertThat(stepsInTenSeconds(Report.Outcome.PARTIAL))
                .isGreaterThan(stepsInTenSeconds(Report.Outcome.COMPLETE) + FakeRun.STEPS_A_SECOND / 2);
    }

    private static long stepsInTenSeconds(Report.Outcome ofEveryJob) throws InterruptedException {
        FakeRun run = new FakeRun(DEPARTMENT).withAgreeableWorker();
        run.timeLimit = 10;
        run.outcome = ofEveryJob;
        return run.search().progress.steps();
    }

    @Test
    void withNoCapPublishesMoreThanTheDefaultCapAndWithNoWorkerSendsFewJobs() throws InterruptedException {
        FakeRun run = new FakeRun(Departments.generate(1, 50, 40));
        run.timeLimit = 5;
        run.maxSolutions = 0;

        run.search();

        assertThat(run.schedules()).hasSizeGreaterThan(2000);
        assertThat(run.tasks).hasSizeBetween(1, 12);
    }

    @Test
    void aResumedRunBuildsOnTheStoredFront() throws InterruptedException {
        FakeRun first = new FakeRun(DEPARTMENT);
        first.timeLimit = 3;
        first.search();
        FakeRun resumed = new FakeRun(DEPARTMENT);
        resumed.timeLimit = 1;
        resumed.stored = first.candidates();

        resumed.search();

        List<long[]> before = first.costs();
        assertThat(resumed.batches.stream().flatMap(List::stream))
                .isNotEmpty()
                .map(schedule -> Scorer.score(first.instance, schedule).costs(first.instance.objectives()))
                .noneMatch(costs -> before.stream().anyMatch(old -> Dominance.covers(old, costs)));
    }

    @ParameterizedTest
    @EnumSource
    void aWorkBudgetGivesOneFrontWhateverTheThreadsAndTheOrderOfResults(Algorithm algorithm)
            throws InterruptedException {
        FakeRun one = budgeted(algorithm, 7);
        FakeRun other = budgeted(algorithm, 7);
        other.threads = 3;
        other.answersLastFirst = true;

        assertThat(other.search().batches).isEqualTo(one.search().batches);
        assertThat(other.tasks).isEqualTo(one.tasks);
        assertThat(one.progress.steps()).isBetween(1_000_000L, 1_200_000L);
    }

    @Test
    void aWorkBudgetIsSpentEvenIfNoWorkerAnswers() throws InterruptedException {
        FakeRun run = new FakeRun(TinyProblems.random(3));
        run.workBudget = 1;

        assertExact(run.search());
    }

    @Test
    void whatAWorkerFindsIsBredFromUnlessFeedbackIsOff() throws InterruptedException {
        FakeRun earlier = new FakeRun(DEPARTMENT);
        earlier.timeLimit = 2;
        List<Schedule> good = earlier.search().schedules();

        assertThat(publishedWithOnlyCrossover(good))
                .isGreaterThan(publishedWithOnlyCrossover(good, Part.FEEDBACK) + 10);
    }

    @Test
    void workersWithCoresOfTheirOwnAnnealAndTheSearchBuildsOnIt() throws InterruptedException {
        FakeRun helped = withOwnCores().search();
        FakeRun deaf = withOwnCores().search(Part.FEEDBACK);

        assertThat(helped.tasks(Task.Anneal.class)).isNotEmpty();
        assertThat(helped.tasks(Task.Timetables.class)).isNotEmpty();
        double[] corner = Hypervolume.cornerOf(helped.costs());
        assertThat(Hypervolume.of(helped.costs(), corner)).isGreaterThan(Hypervolume.of(deaf.costs(), corner));
    }

    private static FakeRun withOwnCores() {
        FakeRun run = new FakeRun(DEPARTMENT).withAgreeableWorker();
        run.sharesCores = false;
        run.timeLimit = 3;
        return run;
    }

    @Test
    void refusesToSwitchOffAPartThatDoesNotExist() {
        assertThat(Part.parse(" crossover,feedback")).containsOnly(Part.CROSSOVER, Part.FEEDBACK);
        assertThatThrownBy(() -> Part.parse("mutation")).hasMessageContaining("\"mutation\"");
    }

    /** How many solutions a search without annealing adds to a good front that a worker hands it. */
    private static long publishedWithOnlyCrossover(List<Schedule> good, Part... alsoWithout)
            throws InterruptedException {
        FakeRun run = new FakeRun(DEPARTMENT);
        run.timeLimit = 3;
        run.maxSolutions = 0;
        run.worker = task -> run.tasks(Task.Timetables.class).size() == 1 ? good : List.of();
        Part[] without = Arrays.copyOf(alsoWithout, alsoWithout.length + 1);
        without[alsoWithout.length] = Part.ANNEALING;
        return run.search(without).schedules().stream()
                .filter(schedule -> !good.contains(schedule))
                .count();
    }

    private static String committees(Schedule schedule) {
        return Arrays.toString(schedule.unpack().members);
    }

    private static FakeRun budgeted(Algorithm algorithm, long seed) {
        FakeRun run = new FakeRun(Departments.generate(2, 14, 10)).withAgreeableWorker();
        run.algorithm = algorithm;
        run.seed = seed;
        run.workBudget = 1;
        run.maxSolutions = 50;
        return run;
    }

    private static void assertExact(FakeRun run) {
        Instance instance = run.instance;
        Enumeration.Front exact = Enumeration.front(instance);
        assertThat(run.scheduled()).isEqualTo(exact.scheduled());
        assertThat(Enumeration.costs(instance, run.schedules())).isEqualTo(exact.costs());
    }
}
