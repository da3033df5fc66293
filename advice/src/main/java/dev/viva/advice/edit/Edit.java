package dev.viva.advice.edit;

import org.jspecify.annotations.Nullable;

/** A change to one defence. What it leaves out stays as it is. */
public record Edit(
        String defence,
        @Nullable String start,
        @Nullable String room,
        @Nullable Integer seat,
        @Nullable String member) {}
