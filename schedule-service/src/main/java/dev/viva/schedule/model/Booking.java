package dev.viva.schedule.model;

import com.google.ortools.sat.BoolVar;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A time at which a defence might take up a member or a room, and the variable that says whether it does. */
record Booking(int defence, int start, int end, BoolVar made) {
    Booking madeIf(BoolVar variable) {
        return new Booking(defence, start, end, variable);
    }

    static List<BoolVar> variables(Collection<Booking> bookings) {
        return bookings.stream().map(Booking::made).toList();
    }

    /** The most of these that can be made, since each defence is held once. */
    static int defences(Collection<Booking> bookings) {
        return (int) bookings.stream().mapToInt(Booking::defence).distinct().count();
    }

    /** For each slot in which a booking starts, all that cover it. Any bookings that overlap meet in such a slot. */
    static Collection<List<Booking>> overlaps(List<Booking> bookings) {
        NavigableMap<Integer, List<Booking>> bySlot = new TreeMap<>();
        bookings.forEach(booking -> bySlot.putIfAbsent(booking.start, new ArrayList<>()));
        for (Booking booking : bookings) {
            bySlot.subMap(booking.start, booking.end).values().forEach(covering -> covering.add(booking));
        }
        return bySlot.values();
    }

    /** Groups in rising order of their keys, so that the same job always builds the same model. */
    static Collection<List<Booking>> grouped(List<Booking> bookings, Function<Booking, Integer> key) {
        return bookings.stream()
                .collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()))
                .values();
    }
}
