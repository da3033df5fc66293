package dev.viva.schedule.model;

import com.google.ortools.sat.BoolVar;
import dev.viva.core.instance.Instance;
import dev.viva.core.solution.Draft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Where each defence is held. Alike rooms are counted rather than named, which spares the solver their permutations. Rooms
 * need only be alike within a stretch of time that no defence can run out of: a day, a morning, or a single slot.
 */
final class Rooms {
    private final Instance instance;
    private final Formula formula;
    private final List<Kind> kinds = new ArrayList<>();

    Rooms(Instance instance, Formula formula, Times times) {
        this.instance = instance;
        this.formula = formula;
        stretches(times.all()).forEach(this::share);
        for (Kind kind : kinds) {
            for (List<Booking> together : Booking.overlaps(kind.bookings)) {
                if (Booking.defences(together) > kind.rooms.size()) {
                    formula.atMost(kind.rooms.size(), Booking.variables(together));
                }
            }
        }
    }

    /** Names the rooms. Taken in order of their starts, intervals never need more rooms than overlap at once. */
    void read(Predicate<BoolVar> holds, Draft draft) {
        int[] freeFrom = new int[instance.roomCount()];
        for (Kind kind : kinds) {
            for (Booking booking : kind.bookings) {
                if (holds.test(booking.made())) {
                    int room = kind.rooms.stream()
                            .filter(candidate -> freeFrom[candidate] <= booking.start())
                            .findFirst()
                            .orElseThrow();
                    freeFrom[room] = booking.end();
                    draft.rooms[booking.defence()] = room;
                }
            }
        }
    }

    private static List<List<Booking>> stretches(List<Booking> times) {
        List<List<Booking>> stretches = new ArrayList<>();
        int end = 0;
        for (Booking time :
                times.stream().sorted(Comparator.comparingInt(Booking::start)).toList()) {
            if (time.start() >= end) {
                stretches.add(new ArrayList<>());
            }
            stretches.get(stretches.size() - 1).add(time);
            end = Math.max(end, time.end());
        }
        return stretches;
    }

    private void share(List<Booking> stretch) {
        Map<BitSet, Kind> byTimesServed = kindsWithin(stretch);
        kinds.addAll(byTimesServed.values());
        for (int i = 0; i < stretch.size(); i++) {
            List<Kind> options = new ArrayList<>();
            for (Map.Entry<BitSet, Kind> entry : byTimesServed.entrySet()) {
                if (entry.getKey().get(i)) {
                    options.add(entry.getValue());
                }
            }
            choose(stretch.get(i), options);
        }
    }

    private Map<BitSet, Kind> kindsWithin(List<Booking> stretch) {
        BitSet[] served = new BitSet[instance.roomCount()];
        Arrays.setAll(served, room -> new BitSet());
        for (int i = 0; i < stretch.size(); i++) {
            Booking time = stretch.get(i);
            for (int room : instance.rooms(time.defence())) {
                served[room].set(i, instance.isRoomFree(room, time.start(), time.end() - time.start()));
            }
        }
        Map<BitSet, Kind> byTimesServed = new LinkedHashMap<>();
        for (int room = 0; room < served.length; room++) {
            byTimesServed
                    .computeIfAbsent(served[room], unused -> new Kind(new ArrayList<>(), new ArrayList<>()))
                    .rooms
                    .add(room);
        }
        return byTimesServed;
    }

    private void choose(Booking time, List<Kind> options) {
        if (options.size() == 1) {
            options.get(0).bookings.add(time);
            return;
        }
        List<BoolVar> choices = new ArrayList<>();
        for (Kind kind : options) {
            BoolVar there = formula.variable(
                    example -> example.holds(time.made()) && kind.rooms.contains(example.draft.rooms[time.defence()]));
            kind.bookings.add(time.madeIf(there));
            choices.add(there);
        }
        formula.oneIf(time.made(), choices);
    }

    /** Rooms that are alike within one stretch, and what may be held in them, in order of starts. */
    private record Kind(List<Integer> rooms, List<Booking> bookings) {}
}
