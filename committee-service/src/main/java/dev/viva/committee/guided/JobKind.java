package dev.viva.committee.guided;

/** What the workers can be asked to do while the search is gaining. */
enum JobKind {
    /** Some annealings, as the search itself runs them. */
    ANNEAL,
    /** The ε-constraint on one configuration. It seldom moves the front, but it is the source of proofs. */
    TIMETABLES
}
