package dev.viva.committee.paper;

import dev.viva.core.instance.Instance;
import dev.viva.core.problem.Objective;
import dev.viva.core.solution.Draft;
import dev.viva.core.solution.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;

/** A committee for each defence that is to be held. All chromosomes of a run have the same defences, in the same order. */
record Chromosome(List<Committee> committees) {
    /** Takes each committee whole: from this parent with the given probability, and otherwise from the other. */
    Chromosome crossedWith(Chromosome other, double probability, RandomGenerator random) {
        List<Committee> child = new ArrayList<>(committees.size());
        for (int i = 0; i < committees.size(); i++) {
            child.add((random.nextDouble() < probability ? this : other).committees.get(i));
        }
        return new Chromosome(child);
    }

    /** With the given probability, draws a new committee for one defence. */
    Chromosome mutated(double probability, Committees maker, RandomGenerator random) {
        if (committees.isEmpty() || random.nextDouble() >= probability) {
            return this;
        }
        List<Committee> mutant = new ArrayList<>(committees);
        int position = random.nextInt(mutant.size());
        mutant.set(position, maker.redraw(mutant.get(position), random));
        return new Chromosome(mutant);
    }

    Chromosome redrawn(Committees maker, RandomGenerator random) {
        return new Chromosome(committees.stream()
                .map(committee -> maker.redraw(committee, random))
                .toList());
    }

    /** Workload and suitability, where the problem has them, and the shared start times that stand in for the rest. */
    long[] costs(Instance instance) {
        long[] load = new long[instance.memberCount()];
        long suitability = 0;
        long starts = 0;
        for (Committee committee : committees) {
            committee.members().forEach(member -> load[member]++);
            suitability += committee.suitability();
            starts += committee.starts();
        }
        LongStream.Builder costs = LongStream.builder();
        if (instance.objectives().contains(Objective.WORKLOAD)) {
            costs.add(Arrays.stream(load).map(seats -> seats * seats).sum());
        }
        if (instance.objectives().contains(Objective.SUITABILITY)) {
            costs.add(-suitability);
        }
        return costs.add(-starts).build().toArray();
    }

    Schedule configuration(Instance instance) {
        Draft draft = Draft.empty(instance);
        for (Committee committee : committees) {
            int[] members =
                    committee.members().stream().mapToInt(Integer::intValue).toArray();
            draft.place(instance, committee.defence(), Instance.NONE, Instance.NONE, members);
        }
        return draft.pack();
    }
}
