package dev.viva.benchmarks.trial;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.viva.core.run.Algorithm;
import dev.viva.core.run.Method;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What can be measured: Viva's methods and their variants, and the peer. */
public enum Contender {
    GUIDED,
    GUIDED_NSGA2,
    GUIDED_NSGA3,
    NO_CROSSOVER,
    NO_ANNEALING,
    NO_FEEDBACK,
    PAPER,
    PAPER_NSGA3,
    MONOLITHIC,
    TIMEFOLD;

    public static Contender parse(String key) {
        return Arrays.stream(values())
                .filter(contender -> contender.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("\"" + key + "\" is not one of "
                        + Arrays.stream(values()).map(Contender::key).toList()));
    }

    @JsonValue
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The method that Viva is asked for. The peer has none. */
    public @Nullable Method method() {
        return switch (this) {
            case GUIDED, GUIDED_NSGA2, GUIDED_NSGA3, NO_CROSSOVER, NO_ANNEALING, NO_FEEDBACK -> Method.GUIDED;
            case PAPER, PAPER_NSGA3 -> Method.PAPER;
            case MONOLITHIC -> Method.MONOLITHIC;
            case TIMEFOLD -> null;
        };
    }

    /** The algorithm that Viva is asked for, unless it is left to its default. */
    public @Nullable Algorithm algorithm() {
        return switch (this) {
            case GUIDED_NSGA2, PAPER -> Algorithm.NSGA2;
            case GUIDED_NSGA3, PAPER_NSGA3 -> Algorithm.NSGA3;
            default -> null;
        };
    }

    /** The part of the guided method that its server is started without, or "". */
    public String without() {
        return key().startsWith("no-") ? key().substring("no-".length()) : "";
    }
}
