package dev.viva.committee.run;

import dev.viva.committee.guided.GuidedSearch;
import dev.viva.committee.monolithic.MonolithicSearch;
import dev.viva.committee.paper.PaperSearch;
import dev.viva.committee.search.Search;
import dev.viva.core.run.Method;

/** The search behind each method. */
final class Methods {
    private Methods() {}

    static Search search(Method method) {
        return switch (method) {
            case GUIDED -> new GuidedSearch();
            case PAPER -> new PaperSearch();
            case MONOLITHIC -> new MonolithicSearch();
        };
    }
}
