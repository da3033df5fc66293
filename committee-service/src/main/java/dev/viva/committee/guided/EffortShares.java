package dev.viva.committee.guided;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Shares out effort among kinds of work, by what each has lately earned for its effort. "Lately" grows with the run, since
 * gains grow rarer as it goes on. Every kind keeps a small share, so that one that starts to pay is noticed.
 */
final class EffortShares<T extends Enum<T>> {
    /** What was earned when the run was half as old counts for a half to this power. */
    private static final double FORGETTING = 4;

    /** Keeps a rate finite. */
    private static final double NO_EFFORT = 1e-3;

    private final ToDoubleFunction<T> leastShare;
    private final ToDoubleFunction<T> hope;
    private final Map<T, Account> accounts;
    private double total;

    private static final class Account {
        private double earned;
        private double spent;
        private double share;
        private double owed;
    }

    /** @param hope what a kind is expected to earn, beyond its record, if it had as much effort as the whole run so far */
    EffortShares(Class<T> kinds, ToDoubleFunction<T> leastShare, ToDoubleFunction<T> hope) {
        this.leastShare = leastShare;
        this.hope = hope;
        accounts = new EnumMap<>(kinds);
    }

    /** The kind that is owed the most, less half of its next piece of work. Of equals, the first. */
    T next(Collection<T> kinds, ToDoubleFunction<T> nextEffort) {
        double rates = kinds.stream().mapToDouble(this::rate).sum() + Double.MIN_NORMAL;
        accounts.forEach((kind, account) ->
                account.share = kinds.contains(kind) ? leastShare.applyAsDouble(kind) + rate(kind) / rates : 0);
        return Collections.max(
                kinds, Comparator.comparingDouble(kind -> account(kind).owed - nextEffort.applyAsDouble(kind) / 2));
    }

    /** Books work as it is handed out: every kind that was on offer is owed its share of it, and this kind has had it all. */
    void allot(T kind, double effort) {
        double all =
                accounts.values().stream().mapToDouble(account -> account.share).sum();
        accounts.values().forEach(account -> account.owed += effort * account.share / (all + Double.MIN_NORMAL));
        account(kind).owed -= effort;
    }

    /** Books what came of some work. */
    void credit(T kind, double effort, double gain) {
        double kept = total == 0 ? 1 : StrictMath.pow(total / (total + effort), FORGETTING);
        total += effort;
        for (Account account : accounts.values()) {
            account.earned *= kept;
            account.spent *= kept;
        }
        account(kind).earned += gain;
        account(kind).spent += effort;
    }

    private double rate(T kind) {
        Account account = account(kind);
        return account.earned / (account.spent + NO_EFFORT) + hope.applyAsDouble(kind) / (total + NO_EFFORT);
    }

    private Account account(T kind) {
        return accounts.computeIfAbsent(kind, unused -> new Account());
    }
}
