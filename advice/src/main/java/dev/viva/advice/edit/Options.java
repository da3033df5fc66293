package dev.viva.advice.edit;

import java.util.List;
import java.util.Map;

/** Every single edit of one defence that keeps the rules, with the objective values that it leads to. */
public record Options(List<Start> starts, List<SeatChoices> seats) {

    /** A start, and the rooms that are free then. */
    public record Start(String start, List<String> rooms, Map<String, Long> objectives) {}

    /** Who could hold one seat. */
    public record SeatChoices(String role, List<Choice> members) {}

    /** One member who could hold a seat. */
    public record Choice(String member, Map<String, Long> objectives) {}
}
