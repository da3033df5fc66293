package dev.viva.core.message;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.viva.core.problem.Objective;
import dev.viva.core.run.RunSettings;
import dev.viva.core.solution.Schedule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a worker is asked to solve. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Task.Timetables.class, name = "timetables"),
    @JsonSubTypes.Type(value = Task.GreatestCount.class, name = "greatest-count"),
    @JsonSubTypes.Type(value = Task.Payoff.class, name = "payoff"),
    @JsonSubTypes.Type(value = Task.Monolithic.class, name = "monolithic"),
    @JsonSubTypes.Type(value = Task.Bounds.class, name = "bounds"),
    @JsonSubTypes.Type(value = Task.Anneal.class, name = "anneal")
})
public sealed interface Task {
    /**
     * The augmented ε-constraint on one configuration.
     *
     * @param configuration its members are the committees; a defence with neither members nor a start is left out
     * @param witnessed whether its starts and rooms are a valid timetable to start from, or absent
     */
    record Timetables(Schedule configuration, boolean witnessed) implements Task {}

    /** As many defences as fit, over all committees, starting from a valid schedule. */
    record GreatestCount(Schedule witness) implements Task {}

    /** One row of the payoff table: the whole model's best for one objective, holding as many defences as the witness. */
    record Payoff(Objective objective, Schedule witness) implements Task {}

    /** The augmented ε-constraint on the whole model, over the ranges that the payoff table's schedules span. */
    record Monolithic(List<Schedule> payoff, RunSettings.Monolithic settings) implements Task {}

    /**
     * A proven bound for each objective, over all committees.
     *
     * @param witnesses valid schedules that all hold the number of defences in question, ideally each objective's best
     */
    record Bounds(List<Schedule> witnesses) implements Task {}

    /**
     * Some annealings, one after the other. The answer is the states on their way that add most to the front.
     *
     * @param scheduled how many defences the front's solutions hold
     * @param front the costs of a sample of those solutions
     * @param most the most states to answer with; with 0, as many as fit in a record
     */
    record Anneal(List<Annealing> annealings, int scheduled, List<List<Long>> front, int most) implements Task {}

    /** One annealing of an {@link Anneal}. With no start, it begins with a greedy timetable. The donor is for crossover. */
    record Annealing(@Nullable Schedule start, @Nullable Schedule donor, AnnealingSettings settings) {}
}
