package dev.viva.benchmarks.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** When and where a defence is held. Without a start it is unscheduled. */
@PlanningEntity
public class DefenceChoice {
    @PlanningId
    int defence;

    @ValueRangeProvider(id = "starts")
    List<Integer> starts = List.of();

    @ValueRangeProvider(id = "rooms")
    List<Integer> rooms = List.of();

    @PlanningVariable(valueRangeProviderRefs = "starts", allowsUnassigned = true)
    @Nullable
    Integer start;

    @PlanningVariable(valueRangeProviderRefs = "rooms")
    @Nullable
    Integer room;
}
