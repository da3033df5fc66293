package dev.viva.committee.guided;

import dev.viva.committee.search.RunContext;
import dev.viva.core.message.Candidate;
import dev.viva.core.pareto.Highlights;
import dev.viva.core.solution.Schedule;
import dev.viva.search.front.Rays;
import dev.viva.search.front.Scale;
import dev.viva.search.front.WitnessArchive;
import dev.viva.search.objectives.Totals;
import dev.viva.search.state.SearchSpace;
import dev.viva.search.state.Witness;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * The front as users see it: what the search has published and the workers have found, less what that has since dominated.
 * Each solution costs a verification and a row, so only a representative part of the findings goes out, and none twice.
 */
final class Publisher {
    /** Until the end, part of the cap stays free, so that front-service need not thin at every batch. */
    private static final double INTERIM_SHARE = 0.75;

    /** At the end a little still does, for what the last proofs bring. Thinning would drop the compromises first. */
    private static final double LAST_SHARE = 0.985;

    /** How many directions near the {@link Compromise} a round looks along, at most. */
    private static final int COMPROMISES = 40;

    private static final int RAYS_A_SOLUTION = 8;
    private static final int FEWEST_RAYS = 500;
    private static final int MOST_RAYS = 24_000;

    private final RunContext run;
    private final SearchSpace space;
    private final int cap;
    private final double[] units;
    private final WitnessArchive shown;
    /** In the order of their publication, which within a round is the order of their value. */
    private final Set<Witness> unproven = new LinkedHashSet<>();

    private final SplittableRandom random;

    Publisher(RunContext run, SearchSpace space) {
        this.run = run;
        this.space = space;
        cap = run.settings().maxSolutions() == 0
                ? Integer.MAX_VALUE
                : run.settings().maxSolutions();
        units = Totals.steps(space);
        shown = new WitnessArchive(space.instance.problem());
        random = new SplittableRandom(run.settings().seed());
    }

    /** Notes solutions that reached the front by another way, and returns them as witnesses. */
    List<Witness> note(List<Candidate> candidates) {
        List<Witness> witnesses = new ArrayList<>();
        for (Candidate candidate : candidates) {
            Witness witness = Witness.of(space, candidate.schedule());
            witnesses.add(witness);
            if (shown.add(witness)) {
                unproven.add(witness);
            }
            if (candidate.proven() && isShown(witness)) {
                unproven.remove(shown.coverOf(witness));
            }
        }
        return witnesses;
    }

    /** Publishes each objective's best and about {@code rows} more: those that add the most, or better a shown one. */
    void publishSome(WitnessArchive findings, int rows) throws InterruptedException {
        Batch batch = new Batch(findings);
        batch.addBestOfEach();
        batch.addCompromises();
        batch.topUp(INTERIM_SHARE, rows);
        batch.renew(rows);
        batch.send();
    }

    /** Publishes all that the front should hold if the search ended now. */
    void publishAll(WitnessArchive findings) throws InterruptedException {
        Batch batch = new Batch(findings);
        batch.addHighlights();
        batch.addCompromises();
        batch.renew(Integer.MAX_VALUE);
        batch.topUp(LAST_SHARE, Integer.MAX_VALUE);
        batch.send();
    }

    /** The same, unless that is more than {@code rows} of findings that pass the cap. Then it sends those that add most. */
    void publishLast(WitnessArchive findings, int rows) throws InterruptedException {
        if (lastRows(findings, rows) == backlog(findings)) {
            publishAll(findings);
            return;
        }
        Batch batch = new Batch(findings);
        batch.addHighlights();
        batch.addCompromises();
        batch.topUp(LAST_SHARE, rows);
        batch.renew(rows);
        batch.send();
    }

    /** About how many solutions {@link #publishLast} would send. */
    int lastRows(WitnessArchive findings, int rows) {
        return findings.size() > cap ? Math.min(rows, cap) : backlog(findings);
    }

    /** About how many solutions {@link #publishAll} would send. */
    int backlog(WitnessArchive findings) {
        return findings.size() > cap ? cap : Math.max(findings.size() / 4, findings.size() - shown.size());
    }

    /** Whether the front has a solution with this count and these costs. */
    boolean isShown(Witness witness) {
        Witness cover = shown.coverOf(witness);
        return cover != null
                && cover.scheduled() == witness.scheduled()
                && Arrays.equals(cover.costs(), witness.costs());
    }

    /** Whether the front has such a solution, and no worker has proven it yet. */
    boolean awaitsProof(Witness witness) {
        return isShown(witness) && unproven.contains(shown.coverOf(witness));
    }

    /** The recommended solution and each objective's best, unless they are proven. */
    List<Witness> highlightsToProve() {
        return highlightsOf(shown.all()).stream().filter(unproven::contains).toList();
    }

    /** The unproven solutions, the most valuable first. */
    Stream<Witness> toProve() {
        unproven.removeIf(witness -> !isShown(witness));
        return Stream.concat(highlightsToProve().stream(), unproven.stream()).distinct();
    }

    boolean isProven() {
        return unproven.stream().noneMatch(this::isShown);
    }

    private List<Witness> highlightsOf(List<Witness> front) {
        List<long[]> costs = front.stream().map(Witness::costs).toList();
        return Highlights.of(costs, space.instance.objectives()).all().stream()
                .map(front::get)
                .toList();
    }

    /** One round's choice among the findings. */
    private final class Batch {
        private final WitnessArchive findings;
        private final List<Witness> all;
        private final Scale scale;
        private final List<Schedule> schedules = new ArrayList<>();

        Batch(WitnessArchive findings) {
            this.findings = findings;
            all = findings.all();
            scale = Scale.of(all);
        }

        void addBestOfEach() {
            scale.bestOfEach(findings).forEach(this::add);
        }

        void addHighlights() {
            highlightsOf(all).forEach(this::add);
        }

        /** No ray would choose these, since they add so little volume. */
        void addCompromises() {
            for (int i = 0; i < Math.min(COMPROMISES, cap / COMPROMISES); i++) {
                add(findings.least(Compromise.nearby(scale, units, random)));
            }
        }

        /** Adds up to {@code rows} of the most valuable. Findings that pass the cap may fill this share of it. */
        void topUp(double share, int rows) {
            int quota = all.size() <= cap ? cap : (int) Math.ceil(cap * share);
            int room = Math.min(rows, quota - shown.size());
            int full = schedules.size() + room;
            if (room > 0 && all.size() > shown.size() + room) {
                long rays = Math.max(FEWEST_RAYS, (long) RAYS_A_SOLUTION * (room + shown.size() / 2));
                new Rays(scale, (int) Math.min(MOST_RAYS, rays), random)
                        .mostValuable(
                                findings,
                                shown.all().stream().map(Witness::costs).toList(),
                                room)
                        .forEach(this::add);
            }
            // What no ray has met adds little, but room is there to be used.
            for (int i = 0; i < all.size() && schedules.size() < full; i++) {
                add(all.get(i));
            }
        }

        /** Replaces shown solutions with findings that dominate them, which does not make the front grow. */
        void renew(int rows) {
            List<Witness> old = shown.all();
            int first = random.nextInt(old.size());
            for (int i = 0; i < old.size() && schedules.size() < rows; i++) {
                Witness witness = old.get((first + i) % old.size());
                Witness better = findings.coverOf(witness);
                if (better != null && isShown(witness)) {
                    add(better);
                }
            }
        }

        void send() throws InterruptedException {
            unproven.removeIf(witness -> !isShown(witness));
            if (!schedules.isEmpty()) {
                run.publish(schedules);
            }
        }

        private void add(Witness witness) {
            if (shown.add(witness)) {
                unproven.add(witness);
                schedules.add(witness.toSchedule(space));
            }
        }
    }
}
