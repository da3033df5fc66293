package dev.viva.committee.guided;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** A part of the method that a benchmark can switch off, to see what it earns. */
enum Part {
    /** Offspring take committees from a second parent. */
    CROSSOVER,
    /** Offspring are improved by moves other than crossover. */
    ANNEALING,
    /** The workers' timetables flow back into the search. They reach the front either way. */
    FEEDBACK;

    /** Reads names with commas between them, such as {@code crossover,feedback}. */
    static Set<Part> parse(String names) {
        return Arrays.stream(names.split(","))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .map(Part::named)
                .collect(Collectors.toUnmodifiableSet());
    }

    private static Part named(String name) {
        return Arrays.stream(values())
                .filter(part -> part.name().equals(name.toUpperCase(Locale.ROOT)))
                .findAny()
                .orElseThrow(() -> new IllegalArgumentException(
                        "viva.guided.without names \"" + name + "\"; use crossover, annealing or feedback"));
    }
}
