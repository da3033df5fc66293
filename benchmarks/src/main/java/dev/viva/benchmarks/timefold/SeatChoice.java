package dev.viva.benchmarks.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPin;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who holds a seat. */
@PlanningEntity
public class SeatChoice {
    @PlanningId
    int seat;

    int defence;

    @PlanningPin
    boolean fixed;

    @ValueRangeProvider(id = "eligible")
    List<Integer> eligible = List.of();

    @PlanningVariable(valueRangeProviderRefs = "eligible")
    @Nullable
    Integer member;
}
