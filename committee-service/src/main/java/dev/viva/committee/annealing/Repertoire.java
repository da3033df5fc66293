package dev.viva.committee.annealing;

import dev.viva.committee.annealing.Rebuild.Relation;
import java.util.ArrayList;
import java.util.List;

/** The moves that can do something on a problem. Add a new move here. */
final class Repertoire {
    private Repertoire() {}

    static List<Move> of(Tables tables, Crossover crossover) {
        List<Move> moves = new ArrayList<>(List.of(
                crossover,
                new Rebuild(Relation.MEMBERS, 1, 1),
                new Rebuild(Relation.MEMBERS, 2, 3),
                new Rebuild(Relation.MEMBERS, 4, 8),
                new Rebuild(Relation.DAY, 2, 7),
                new Rebuild(Relation.TIME, 2, 4),
                new EmptyDay(false),
                new EmptyDay(true),
                new Intrude(false),
                new Intrude(true)));
        if (!tables.hasFixedCommittees()) {
            moves.addAll(List.of(new Reseat(1), new Reseat(2), new Reseat(3), new HandOver(false), new HandOver(true)));
        }
        return List.copyOf(moves);
    }
}
