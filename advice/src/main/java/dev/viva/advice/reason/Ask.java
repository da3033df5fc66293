package dev.viva.advice.reason;

import java.util.List;

/** A member worth asking, and the defences that a change of theirs would help to let in. */
public record Ask(String member, List<String> defences) {}
