package dev.viva.advice.replan;

import dev.viva.core.problem.Previous;
import dev.viva.core.solution.Placement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a solution differs from the announced schedule, and who must hear of it. */
public record Changes(List<Moved> moved, List<String> tellMembers, List<String> tellStudents) {

    /** One defence that is not as it was announced. */
    public record Moved(String defence, Previous before, @Nullable Placement after, String message) {}
}
