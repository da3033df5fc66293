package dev.viva.standalone.file;

import dev.viva.api.front.Front;
import dev.viva.api.front.Point;
import dev.viva.core.fault.BadInputException;
import dev.viva.core.fault.Fault;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads {@code --solution}: an id or its first characters, or an objective for its best. */
public final class SolutionChoice {
    private SolutionChoice() {}

    /** The id of the chosen solution, which without a choice is the recommended one. */
    public static Optional<String> among(Front<Point> front, @Nullable String choice) {
        if (choice == null || choice.equals("recommended")) {
            return Optional.ofNullable(front.recommended());
        }
        if (front.best().containsKey(choice)) {
            return Optional.ofNullable(front.best().get(choice));
        }
        List<String> ids = front.solutions().stream()
                .map(Point::id)
                .filter(id -> id.startsWith(choice))
                .toList();
        if (ids.size() > 1 && !ids.contains(choice)) {
            throw new BadInputException(
                    new Fault("--solution", choice, ids.size() + " solutions' ids start so.", "Give more of the id."));
        }
        return ids.contains(choice) ? Optional.of(choice) : ids.stream().findFirst();
    }

    public static BadInputException notFound(Front<Point> front, @Nullable String choice) {
        return new BadInputException(
                front.solutions().isEmpty()
                        ? new Fault("the front", null, "It has no solutions.", "Choose another.")
                        : new Fault(
                                "--solution",
                                choice,
                                "The front has no such solution.",
                                "Give a solution's id, or one of "
                                        + String.join(", ", front.best().keySet()) + "."));
    }
}
