package dev.viva.advice.summary;

import dev.viva.advice.reason.Ask;
import java.util.List;
import java.util.Map;

/** A schedule's qualities in the organiser's terms. */
public record Summary(
        int scheduled,
        int seats,
        int membersInvolved,
        int mostCommittees,
        double averageDays,
        int mostDays,
        int seatsAtAvoidedTimes,
        int committeesWithExpert,
        long idleMinutes,
        long changed,
        Map<String, String> sentences,
        List<Ask> ask) {}
