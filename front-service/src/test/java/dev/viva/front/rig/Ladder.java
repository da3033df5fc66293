package dev.viva.front.rig;

import dev.viva.core.instance.Instance;
import dev.viva.core.message.Candidate;
import dev.viva.core.problem.Problem;
import dev.viva.core.problem.ProblemJson;
import dev.viva.core.solution.Schedule;
import dev.viva.front.database.Columns;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A made-up problem whose front is known. The examiner on rung k shares k subjects with the first defence and minds it by
 * k + 1, so no rung dominates another. The first hour costs one more, and the later hours tie.
 */
public final class Ladder {
    public static final int RUNGS = 40;
    public static final Problem PROBLEM = problem();
    public static final Instance INSTANCE = new Instance(PROBLEM);

    private static final int NONE = Instance.NONE;
    private static final int CHAIR = RUNGS;

    private Ladder() {}

    /** The same problem with a chair who is never free, so that only {@link #partial} schedules are valid. */
    public static Problem withoutChair() {
        String json = Columns.json(PROBLEM);
        return ProblemJson.read(json.replace("{\"id\":\"chair\"}", "{\"id\":\"chair\",\"available\":[]}"));
    }

    /** On the front. */
    public static Schedule rung(int k) {
        return at(k, 1);
    }

    /** As good as {@link #rung}, with another id. */
    public static Schedule twin(int k) {
        return at(k, 2);
    }

    /** Dominated by {@link #rung}. */
    public static Schedule early(int k) {
        return at(k, 0);
    }

    /** It leaves the second defence out. */
    public static Schedule partial(int k) {
        return Schedule.of(new int[] {1, NONE}, new int[] {0, NONE}, new int[] {k, NONE});
    }

    /** Both defences in one room at one time. */
    public static Schedule clashing() {
        return at(0, 3);
    }

    public static Candidate unproven(Schedule schedule) {
        return new Candidate(schedule, false);
    }

    public static Candidate proven(Schedule schedule) {
        return new Candidate(schedule, true);
    }

    public static List<Candidate> rungs(int from, int to) {
        return IntStream.range(from, to).mapToObj(k -> unproven(rung(k))).toList();
    }

    private static Schedule at(int k, int hour) {
        return Schedule.of(new int[] {hour, 3}, new int[] {0, 0}, new int[] {k, CHAIR});
    }

    private static Problem problem() {
        String examiners = IntStream.range(0, RUNGS)
                .mapToObj(k -> """
                        {"id": "m%d", "name": "Examiner %d", "groups": ["examiners"], "subjects": %s,
                         "avoid": [{"from": "09:00", "to": "10:00", "penalty": %d},
                                   {"from": "10:00", "to": "13:00", "penalty": %d}]}
                        """.formatted(k, k, subjects(k), k + 2, k + 1))
                .collect(Collectors.joining(","));
        return ProblemJson.read("""
                {"version": 1, "name": "Ladder", "timeZone": "Europe/Lisbon", "slotMinutes": 60, "defenceMinutes": 60,
                 "objectives": ["suitability", "preferences"],
                 "days": [{"date": "2027-06-07", "from": "09:00", "to": "13:00"}],
                 "rooms": [{"id": "r1"}],
                 "members": [%s, {"id": "chair"}],
                 "defences": [
                   {"id": "d1", "subjects": %s, "committee": [{"role": "examiner", "group": "examiners"}]},
                   {"id": "d2", "committee": [{"role": "chair", "candidates": ["chair"]}]}]}
                """.formatted(examiners, subjects(RUNGS)));
    }

    private static String subjects(int count) {
        return IntStream.range(0, count)
                .mapToObj(s -> "\"s" + s + "\"")
                .toList()
                .toString();
    }
}
