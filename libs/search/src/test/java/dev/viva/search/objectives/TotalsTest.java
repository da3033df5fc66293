package dev.viva.search.objectives;

import static dev.viva.core.instance.Instance.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.viva.core.instance.Instance;
import dev.viva.core.placing.FirstFit;
import dev.viva.core.problem.Objective;
import dev.viva.core.scoring.Scorer;
import dev.viva.core.solution.Draft;
import dev.viva.search.moves.MoveContext;
import dev.viva.search.state.SearchSpace;
import dev.viva.testkit.TinyProblems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds every objective to the same promises, so a new one needs no test of its own here. */
class TotalsTest {
    @ParameterizedTest
    @EnumSource
    void thePriceIsTheChangeInTheTotalAndTheTotalIsTheScorers(Objective objective) {
        Set<Double> pricesSeen = new HashSet<>();
        for (long seed = 0; seed < 300; seed++) {
            Instance instance = new Instance(TinyProblems.withHouseRules(seed).withObjectives(List.of(objective)));
            MoveContext context = new MoveContext(new SearchSpace(instance));
            context.totals.weigh(new double[] {1});
            Draft target = FirstFit.schedule(instance, new Random(seed)).unpack();
            List<Integer> order =
                    new ArrayList<>(Arrays.stream(target.inTimeOrder()).boxed().toList());
            Collections.shuffle(order, new Random(seed));

            for (int defence : order) {
                double price = price(context, target, defence);
                double before = context.totals.energy();
                context.timetable.hold(
                        defence, target.starts[defence], context.space.rooms.kindOf(target.rooms[defence]));
                for (int seat = instance.firstSeat(defence); seat < instance.endSeat(defence); seat++) {
                    context.timetable.seat(seat, target.members[seat]);
                }
                assertThat(context.totals.energy() - before).as("seed %d", seed).isEqualTo(price + 0.0);
                pricesSeen.add(price);
            }
            assertThat(context.totals.energy())
                    .isEqualTo(objective.minimised(
                                    Scorer.score(instance, target.pack()).value(objective))
                            + 0.0);
        }
        assertThat(pricesSeen).hasSizeGreaterThan(1);
    }

    /** Adds up the parts, and holds each to its lower bound on the way. */
    private static double price(MoveContext context, Draft target, int defence) {
        Instance instance = context.space.instance;
        Totals totals = context.totals;
        int start = target.starts[defence];
        int length = instance.length(defence);
        int day = instance.slots().dayOf(start);
        double price = totals.ofPlace(defence, start, context.space.rooms.kindOf(target.rooms[defence]));
        assertThat(price).isNotNegative();
        for (int member : target.attendees(instance, defence)) {
            int load = target.load(instance, defence, member);
            assertThat(totals.ofMember(defence, member, load) + 0.0)
                    .isGreaterThanOrEqualTo(totals.leastOfMember(defence));
            assertThat(totals.ofDay(member, context.timetable.diaries.count(member, day)))
                    .isNotNegative();
            assertThat(totals.ofTime(member, day, start, start + length) + 0.0)
                    .isGreaterThanOrEqualTo(totals.leastOfTime(length));
            price += totals.ofSitting(defence, member, load, day, start, start + length);
        }
        price += totals.ofEmptySeat()
                * Arrays.stream(target.committee(instance, defence))
                        .filter(member -> member == NONE)
                        .count();
        return price
                + (instance.hasPrevious(defence) && !Scorer.isChanged(instance, target, defence)
                        ? totals.ofAsAnnounced()
                        : 0);
    }
}
