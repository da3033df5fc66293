package dev.viva.front.archive;

import dev.viva.api.front.Front;
import dev.viva.api.front.Point;
import dev.viva.core.pareto.Highlights;
import dev.viva.core.problem.Objective;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One version of a run's front, without schedules. It never changes, so readers share it and its highlights. */
public final class FrontView {
    private final long version;
    private final List<Objective> objectives;
    private final List<Standing> standings;
    private @Nullable Highlights highlights;

    public FrontView(long version, List<Objective> objectives, List<Standing> standings) {
        this.version = version;
        this.objectives = objectives;
        this.standings = standings;
    }

    public long version() {
        return version;
    }

    public List<Standing> standings() {
        return standings;
    }

    public int proven() {
        return (int) standings.stream().filter(Standing::proven).count();
    }

    public List<Point> points() {
        return standings.stream().map(standing -> standing.point(objectives)).toList();
    }

    /** The recommended solution and then each objective's best, without repeats. */
    public List<Standing> highlighted() {
        return standings.isEmpty()
                ? List.of()
                : highlights().all().stream().map(standings::get).toList();
    }

    /** This front's highlights, with its solutions in the given form. */
    public <S> Front<S> with(List<S> solutions) {
        if (standings.isEmpty()) {
            return new Front<>(solutions, null, Map.of());
        }
        Map<String, String> best = new LinkedHashMap<>();
        for (int k = 0; k < objectives.size(); k++) {
            best.put(
                    objectives.get(k).key(),
                    standings.get(highlights().best().get(k)).id());
        }
        return new Front<>(solutions, standings.get(highlights().recommended()).id(), best);
    }

    private synchronized Highlights highlights() {
        if (highlights == null) {
            highlights = Highlights.of(standings.stream().map(Standing::costs).toList(), objectives);
        }
        return highlights;
    }
}
