package dev.viva.front.solution;

import dev.viva.advice.edit.Edit;
import dev.viva.advice.edit.Edits;
import dev.viva.api.front.EditResult;
import dev.viva.api.front.Front;
import dev.viva.core.solution.Solution;
import dev.viva.front.archive.FrontRows;
import dev.viva.front.archive.FrontView;
import dev.viva.front.archive.Standing;
import dev.viva.front.http.Refusal;
import dev.viva.front.problem.Snapshot;
import dev.viva.front.problem.Snapshots;
import dev.viva.front.run.StoredRun;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Opens a run's solutions. No transaction spans its work, so that spelling them out holds no connection. */
@Singleton
public final class Solutions {
    private static final Pattern ID = Pattern.compile("[0-9a-f]{1,64}");

    private final Snapshots snapshots;
    private final FrontRows front;
    private final KeptRows kept;

    Solutions(Snapshots snapshots, FrontRows front, KeptRows kept) {
        this.snapshots = snapshots;
        this.front = front;
        this.kept = kept;
    }

    /** From now on the solution stays under its id, as it is shown now, even if it leaves the front. */
    public Opened open(StoredRun run, String id) {
        Opened opened = Optional.of(id)
                .filter(ID.asMatchPredicate())
                .flatMap(wellFormed -> find(run, wellFormed))
                .orElseThrow(() -> Refusal.because(
                        Response.Status.NOT_FOUND,
                        "The run has no such solution. A better one may have replaced it: read the front again."));
        kept.keep(run.id(), opened);
        return opened;
    }

    /** A valid result is kept under an id of its own, off the front. */
    EditResult edit(StoredRun run, String id, Edit edit) {
        Opened original = open(run, id);
        Edits.Result result = Edits.apply(original.instance(), original.schedule(), edit);
        if (!result.violations().isEmpty()) {
            return new EditResult(false, result.violations(), null);
        }
        Opened edited = Opened.edited(original.problem(), result.schedule());
        kept.keep(run.id(), edited);
        return new EditResult(true, List.of(), edited.explained());
    }

    /** The whole front. Only its packed schedules are in memory: each solution is spelt out when it is read. */
    Front<Solution> whole(StoredRun run) {
        Snapshot problem = snapshots.get(run.problem());
        List<FrontRows.Whole> rows = front.whole(run.id());
        List<Standing> standings = rows.stream().map(FrontRows.Whole::standing).toList();
        return new FrontView(run.frontVersion(), run.objectives(), standings).with(new AbstractList<>() {
            @Override
            public Solution get(int index) {
                return Opened.tidied(problem, rows.get(index)).explained();
            }

            @Override
            public int size() {
                return rows.size();
            }
        });
    }

    private Optional<Opened> find(StoredRun run, String id) {
        Snapshot problem = snapshots.get(run.problem());
        return kept.find(run.id(), problem, id)
                .or(() -> front.whole(run.id(), List.of(id)).stream()
                        .findFirst()
                        .map(found -> Opened.tidied(problem, found)));
    }
}
