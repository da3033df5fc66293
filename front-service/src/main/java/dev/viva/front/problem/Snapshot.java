package dev.viva.front.problem;

import dev.viva.core.instance.Instance;

/** One version of a problem, compiled, with what is costly to work out about it. */
public final class Snapshot {
    private final Instance instance;

    Snapshot(Instance instance) {
        this.instance = instance;
    }

    public Instance instance() {
        return instance;
    }
}
