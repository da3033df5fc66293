package dev.viva.committee.annealing;

import static dev.viva.core.instance.Instance.NONE;

import dev.viva.core.instance.Instance;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Turns kinds of room into rooms. A defence at its announced time keeps its announced room where it can. */
final class RoomNaming {
    private final Instance instance;
    private final RoomKinds kinds;
    private final int[] starts;
    private final int[] rooms;
    private final BitSet[] taken;

    private RoomNaming(Tables tables, int[] starts) {
        this.starts = starts;
        instance = tables.instance;
        kinds = tables.rooms;
        rooms = new int[starts.length];
        taken = new BitSet[instance.roomCount()];
        Arrays.fill(rooms, NONE);
        Arrays.setAll(taken, room -> new BitSet());
    }

    static int[] rooms(Tables tables, int[] starts, int[] kindByDefence) {
        int[] inTimeOrder = IntStream.range(0, starts.length)
                .filter(defence -> starts[defence] != NONE)
                .mapToLong(defence -> (long) starts[defence] * starts.length + defence)
                .sorted()
                .mapToInt(key -> (int) (key % starts.length))
                .toArray();
        RoomNaming naming = new RoomNaming(tables, starts);
        // In time order, any free room of the right kind will do: intervals never need more colours than overlap.
        for (int defence : inTimeOrder) {
            naming.enter(defence, naming.firstFree(defence, naming.kinds.roomsOf(kindByDefence[defence])));
        }
        // Each success sends one more defence home and none away, so this ends.
        for (boolean moved = true; moved; ) {
            moved = false;
            for (int defence : inTimeOrder) {
                moved |= naming.goHome(defence);
            }
        }
        return naming.rooms;
    }

    private int home(int defence) {
        int room = starts[defence] == instance.previousStart(defence) ? instance.previousRoom(defence) : NONE;
        return room != NONE && suits(defence, room) ? room : NONE;
    }

    /** Sends the defence to its announced room, if the day's other defences then fit around those that are at home. */
    private boolean goHome(int defence) {
        int home = home(defence);
        if (home == NONE || rooms[defence] == home) {
            return false;
        }
        int day = instance.slots().dayOf(starts[defence]);
        int[] guests = IntStream.range(0, starts.length)
                .filter(other -> rooms[other] != NONE && instance.slots().dayOf(starts[other]) == day)
                .filter(other -> rooms[other] != home(other))
                .boxed()
                .sorted((a, b) -> a == defence ? -1 : b == defence ? 1 : starts[a] - starts[b])
                .mapToInt(Integer::intValue)
                .toArray();
        int[] before = Arrays.stream(guests).map(guest -> rooms[guest]).toArray();
        Arrays.stream(guests).forEach(this::leave);
        for (int i = 0; i < guests.length; i++) {
            int room = i == 0 ? firstFree(defence, home) : anyRoom(guests[i], before[i]);
            if (room == NONE) {
                Arrays.stream(guests, 0, i).forEach(this::leave);
                IntStream.range(0, guests.length).forEach(guest -> enter(guests[guest], before[guest]));
                return false;
            }
            enter(guests[i], room);
        }
        return true;
    }

    private int anyRoom(int defence, int last) {
        int home = home(defence);
        int room = firstFree(defence, home == NONE ? last : home, last);
        return room != NONE ? room : firstFree(defence, instance.rooms(defence));
    }

    private int firstFree(int defence, int... candidates) {
        for (int room : candidates) {
            int next = taken[room].nextSetBit(starts[defence]);
            if ((next < 0 || next >= end(defence)) && suits(defence, room)) {
                return room;
            }
        }
        return NONE;
    }

    private boolean suits(int defence, int room) {
        return Arrays.binarySearch(instance.rooms(defence), room) >= 0
                && instance.isRoomFree(room, starts[defence], instance.length(defence));
    }

    private void enter(int defence, int room) {
        rooms[defence] = room;
        taken[room].set(starts[defence], end(defence));
    }

    private void leave(int defence) {
        taken[rooms[defence]].clear(starts[defence], end(defence));
    }

    private int end(int defence) {
        return starts[defence] + instance.length(defence);
    }
}
