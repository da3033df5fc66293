package dev.viva.front.archive;

import static java.util.Objects.requireNonNull;

import dev.viva.api.event.FrontChange;
import dev.viva.core.pareto.Archive;
import dev.viva.core.pareto.Thinning;
import dev.viva.core.problem.Objective;
import dev.viva.core.run.RunSettings;
import dev.viva.core.solution.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Decides what a run keeps: the solutions that schedule the most defences, that no other dominates, one for each cost
 * vector, and no more than the cap. It is not thread-safe.
 *
 * <p>What thinning drops depends on what came before. So a repeatable run forgets nothing and only hides what is over the
 * cap, which makes its front independent of the order and the batches in which its solutions arrive.
 */
final class RunArchive {
    /** Thinning takes time quadratic in the cap. From here on it cuts a little deeper, so that it is needed less often. */
    private static final int COSTLY_CAP = 500;

    private static final double HEADROOM = 0.02;

    private final List<Objective> objectives;
    private final int cap;
    private final boolean repeatable;
    private final Archive<Standing> archive;
    private Map<String, Held> held = new LinkedHashMap<>();
    private int scheduled;

    /** Starts from what was stored, which is in the front's order. */
    RunArchive(List<Objective> objectives, RunSettings settings, int scheduled, List<Held> stored) {
        this.objectives = objectives;
        this.cap = settings.maxSolutions();
        this.repeatable = settings.workBudget() != null;
        this.scheduled = scheduled;
        this.archive = new Archive<>(objectives.size());
        for (Held solution : stored) {
            archive.add(solution.standing().costs(), solution.standing());
            held.put(solution.id(), solution);
        }
    }

    int scheduled() {
        return scheduled;
    }

    /** The front that users see, in its order. */
    List<Standing> shown() {
        return held.values().stream().filter(Held::shown).map(Held::standing).toList();
    }

    Delta take(List<Scored> offers) {
        Map<String, Schedule> admitted = new HashMap<>();
        for (Scored offer : offers) {
            if (admit(offer)) {
                admitted.put(offer.standing().id(), offer.schedule());
            }
        }
        Map<String, Held> before = held;
        if (!admitted.isEmpty()) {
            held = thin();
        }
        return changesSince(before, admitted);
    }

    private boolean admit(Scored offer) {
        if (offer.scheduled() < scheduled) {
            return false;
        }
        if (offer.scheduled() > scheduled) {
            scheduled = offer.scheduled();
            archive.clear();
        }
        Standing standing = offer.standing();
        Standing equal = archive.get(standing.costs());
        if (equal != null && standing.beats(equal)) {
            archive.remove(equal.costs());
        }
        return archive.add(standing.costs(), standing);
    }

    private Map<String, Held> thin() {
        List<Standing> all = archive.entries().stream()
                .map(entry -> entry.value())
                .sorted(Standing.ORDER)
                .toList();
        boolean cutDeeper = all.size() > cap && cap >= COSTLY_CAP && !repeatable;
        int[] kept = Thinning.keep(
                all.stream().map(Standing::costs).toList(), cutDeeper ? cap - (int) (cap * HEADROOM) : cap);
        Map<String, Held> next = new LinkedHashMap<>();
        for (int i = 0; i < all.size(); i++) {
            Standing standing = all.get(i);
            boolean shown = Arrays.binarySearch(kept, i) >= 0;
            if (shown || repeatable) {
                next.put(standing.id(), new Held(standing, shown));
            } else {
                archive.remove(standing.costs());
            }
        }
        return next;
    }

    private Delta changesSince(Map<String, Held> before, Map<String, Schedule> admitted) {
        FrontChange change = new FrontChange(new ArrayList<>(), new ArrayList<>());
        Delta delta = new Delta(change, new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>());
        for (Held old : before.values()) {
            Held now = held.get(old.id());
            if (now == null) {
                delta.deleted().add(old.id());
            }
            if (old.shown() && (now == null || !now.shown())) {
                change.removed().add(old.id());
            }
        }
        for (Held now : held.values()) {
            Held old = before.get(now.id());
            if (old == null) {
                delta.inserted().put(now, requireNonNull(admitted.get(now.id())));
            } else if (old.shown() != now.shown()
                    || old.standing().proven() != now.standing().proven()) {
                delta.updated().add(now);
            } else {
                continue;
            }
            if (now.shown()) {
                change.added().add(now.standing().point(objectives));
            }
        }
        return delta;
    }
}
