package dev.viva.search.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.viva.core.instance.Instance;
import dev.viva.core.message.AnnealingSettings;
import dev.viva.search.front.WitnessArchive;
import dev.viva.search.state.SearchSpace;
import dev.viva.search.state.Witness;
import dev.viva.testkit.Departments;
import java.util.List;
import org.junit.jupiter.api.Test;

class AnnealerTest {
    private static final double[] EVEN = {1, 1, 1, 1};

    private final SearchSpace space = new SearchSpace(new Instance(Departments.generate(1, 25, 20)));
    private final WitnessArchive known = new WitnessArchive(space.instance.problem());

    @Test
    void legsShareTheSteps() {
        assertThat(fromScratch(5000, 5).steps()).isBetween(5000, 5500);
    }

    @Test
    void aLaterLegStartsFromTheBestStateKnown() {
        Witness good = fromScratch(50_000, 1).child();
        known.add(good);

        assertThat(fromScratch(0, 1).child().weighed(EVEN)).isGreaterThan(good.weighed(EVEN));
        assertThat(fromScratch(0, 2).child().costs()).isEqualTo(good.costs());
    }

    private Annealer.Outcome fromScratch(int steps, int legs) {
        AnnealingSettings settings = new AnnealingSettings(
                List.of(1.0, 1.0, 1.0, 1.0), 2, 0.1, AnnealingSettings.Guidance.NONE, List.of(), steps, legs, 1);
        return new Annealer(space).anneal(new AnnealingPlan(null, null, settings), known, () -> false);
    }
}
