package dev.viva.committee.annealing;

import dev.viva.core.instance.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Rooms that are free at the same times and open to the same defences are of one kind. The search only counts how many of
 * a kind are taken, so that no gap is lost to an unlucky choice among equals. {@link RoomNaming} chooses afterwards.
 */
final class RoomKinds {
    private final Instance instance;
    private final int[][] roomsOf;
    private final int[] kindOf;
    private final int[][] allowed;

    RoomKinds(Instance instance) {
        this.instance = instance;
        int slots = instance.slots().count();
        BitSet[] traits = new BitSet[instance.roomCount()];
        Arrays.setAll(traits, room -> new BitSet());
        for (int defence = 0; defence < instance.defenceCount(); defence++) {
            for (int room : instance.rooms(defence)) {
                traits[room].set(slots + defence);
            }
        }
        Map<BitSet, List<Integer>> alike = new LinkedHashMap<>();
        for (int room = 0; room < traits.length; room++) {
            for (int slot = 0; slot < slots; slot++) {
                traits[room].set(slot, instance.isRoomFree(room, slot, 1));
            }
            alike.computeIfAbsent(traits[room], unused -> new ArrayList<>()).add(room);
        }
        roomsOf = alike.values().stream()
                .map(rooms -> rooms.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        kindOf = new int[traits.length];
        for (int kind = 0; kind < roomsOf.length; kind++) {
            for (int room : roomsOf[kind]) {
                kindOf[room] = kind;
            }
        }
        allowed = IntStream.range(0, instance.defenceCount())
                .mapToObj(defence -> Arrays.stream(instance.rooms(defence))
                        .map(room -> kindOf[room])
                        .distinct()
                        .toArray())
                .toArray(int[][]::new);
    }

    int[] roomsOf(int kind) {
        return roomsOf[kind];
    }

    int kindOf(int room) {
        return kindOf[room];
    }

    /** The kinds that the defence may use. */
    int[] allowed(int defence) {
        return allowed[defence];
    }

    boolean allows(int defence, int kind) {
        return Arrays.binarySearch(instance.rooms(defence), roomsOf[kind][0]) >= 0;
    }

    /** Whether a room that the defence may use is available at the start, were there no other defence. */
    boolean offerAny(int defence, int start) {
        return Arrays.stream(allowed[defence])
                .anyMatch(kind -> instance.isRoomFree(roomsOf[kind][0], start, instance.length(defence)));
    }

    /** By kind and slot, how many rooms an empty timetable leaves. */
    int[][] capacities() {
        return Arrays.stream(roomsOf)
                .map(rooms -> IntStream.range(0, instance.slots().count())
                        .map(slot -> instance.isRoomFree(rooms[0], slot, 1) ? rooms.length : 0)
                        .toArray())
                .toArray(int[][]::new);
    }
}
