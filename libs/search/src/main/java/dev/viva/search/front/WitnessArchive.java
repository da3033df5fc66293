package dev.viva.search.front;

import dev.viva.core.pareto.Archive;
import dev.viva.core.pareto.CalmestPlans;
import dev.viva.core.problem.Problem;
import dev.viva.search.state.Witness;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The witnesses that hold the most defences seen so far and do not dominate each other. Threads may read it together while
 * nobody adds to it.
 */
public final class WitnessArchive {
    private final Archive<Witness> archive;
    private final CalmestPlans calmest;
    private int scheduled = -1;

    public WitnessArchive(Problem problem) {
        archive = new Archive<>(problem.objectives().size());
        calmest = new CalmestPlans(problem);
    }

    /** How many defences each witness holds; -1 before the first. */
    public int scheduled() {
        return scheduled;
    }

    public int size() {
        return archive.size();
    }

    /** Takes the witness unless another is as good. One with more defences replaces them all. */
    public boolean add(Witness witness) {
        if (witness.scheduled() > scheduled) {
            scheduled = witness.scheduled();
            archive.clear();
            calmest.forget();
        }
        if (witness.scheduled() < scheduled || calmest.refuses(witness.costs(), witness.disturbed())) {
            return false;
        }
        if (calmest.displaces(witness.costs(), witness.disturbed())) {
            all().stream().filter(other -> calmest.changesFewest(other.costs())).forEach(this::remove);
        }
        calmest.note(witness.costs(), witness.disturbed());
        return archive.add(witness.costs(), witness);
    }

    public void remove(Witness witness) {
        archive.remove(witness.costs());
    }

    /** Some witness that is at least as good. */
    public @Nullable Witness coverOf(Witness witness) {
        return coverOf(witness.scheduled(), witness.costs(), witness.disturbed());
    }

    /** Some witness that is at least as good as a schedule with this count and these costs, which disturbs so many. */
    public @Nullable Witness coverOf(int count, long[] costs, int disturbed) {
        if (count != scheduled) {
            return count > scheduled ? null : least(other -> 0);
        }
        if (calmest.displaces(costs, disturbed)) {
            return null;
        } else if (calmest.refuses(costs, disturbed)) {
            return least(calmest::changes);
        }
        Archive.Entry<Witness> cover = archive.coverOf(costs);
        return cover == null ? null : cover.value();
    }

    /** The witness whose costs have the least measure, which must not fall as a cost rises. There must be one. */
    public Witness least(ToDoubleFunction<long[]> measure) {
        return Objects.requireNonNull(archive.least(measure)).value();
    }

    /** The witness of the least weighed sum. There must be one. */
    public Witness least(double[] direction) {
        return least(costs -> Witness.weigh(costs, direction));
    }

    public List<Witness> all() {
        return archive.entries().stream().map(Archive.Entry::value).toList();
    }
}
