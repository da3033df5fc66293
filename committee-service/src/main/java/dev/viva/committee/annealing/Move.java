package dev.viva.committee.annealing;

/** One random change to a timetable that has at least one defence. */
interface Move {
    /** Returns true if it left a valid timetable with no fewer defences. Otherwise the caller must undo it. */
    boolean attempt(Workbench bench);
}
