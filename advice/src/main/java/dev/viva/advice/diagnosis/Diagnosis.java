package dev.viva.advice.diagnosis;

import dev.viva.advice.reason.Ask;
import dev.viva.core.solution.Reason;
import java.util.List;

/** What can be known about a problem without a search. */
public record Diagnosis(int defences, int atMost, List<Reason> reasons, List<Ask> ask, List<String> warnings) {}
