package dev.viva.front.problem;

import dev.viva.front.http.Owner;
import dev.viva.front.http.Refusal;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.UUID;

/** Finds problems. Another owner's are as good as absent. */
@ApplicationScoped
public class ProblemRepository implements PanacheRepositoryBase<StoredProblem, UUID> {
    public StoredProblem get(Owner owner, UUID id) {
        return get(owner, id, LockModeType.NONE);
    }

    /** Whoever adds or removes a problem's versions or runs holds this lock, and takes it before any run's. */
    public StoredProblem lock(Owner owner, UUID id) {
        return get(owner, id, LockModeType.PESSIMISTIC_WRITE);
    }

    List<StoredProblem> newestFirst(Owner owner) {
        return list("owner = ?1 order by createdAt desc, id", owner.name());
    }

    private StoredProblem get(Owner owner, UUID id, LockModeType lock) {
        return find("id = ?1 and owner = ?2", id, owner.name())
                .withLock(lock)
                .singleResultOptional()
                .orElseThrow(() -> Refusal.noSuch("problem"));
    }
}
