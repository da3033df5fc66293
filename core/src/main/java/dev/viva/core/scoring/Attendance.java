package dev.viva.core.scoring;

import dev.viva.core.instance.Instance;
import dev.viva.core.solution.Draft;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The defences that each member, or each room, has in a schedule, in time order. */
final class Attendance {
    private Attendance() {}

    static int[][] ofMembers(Instance instance, Draft draft) {
        return group(draft, instance.memberCount(), defence -> draft.committee(instance, defence));
    }

    static int[][] ofRooms(Instance instance, Draft draft) {
        return group(draft, instance.roomCount(), defence -> new int[] {draft.rooms[defence]});
    }

    private static int[][] group(Draft draft, int owners, IntFunction<int[]> ownersOf) {
        int defences = draft.starts.length;
        long[] inTimeOrder = IntStream.range(0, defences)
                .filter(draft::isScheduled)
                .mapToLong(defence -> (long) draft.starts[defence] * defences + defence)
                .sorted()
                .toArray();
        int[][] grouped = new int[owners][];
        Arrays.fill(grouped, new int[0]);
        for (long key : inTimeOrder) {
            int defence = (int) (key % defences);
            for (int owner : ownersOf.apply(defence)) {
                int count = grouped[owner].length;
                grouped[owner] = Arrays.copyOf(grouped[owner], count + 1);
                grouped[owner][count] = defence;
            }
        }
        return grouped;
    }
}
