package dev.viva.schedule.model;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import dev.viva.core.solution.Draft;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/**
 * Boolean variables and constraints on them. Each variable is made with its meaning, so that any schedule can be turned into
 * a complete hint, which CP-SAT takes as its first solution.
 */
final class Formula {
    // CP-SAT's own memory limit bounds nothing, so the size is bounded here, at what takes it about 2 GB.
    private static final int MOST_VARIABLES = 300_000;
    private static final int MOST_TERMS = 5_000_000;

    private final CpModel model = new CpModel();
    private final List<BoolVar> variables = new ArrayList<>();
    private final List<Predicate<Example>> meanings = new ArrayList<>();
    private long terms;

    /** A new variable. Its meaning may refer to variables made before it. */
    BoolVar variable(Predicate<Example> meaning) {
        if (variables.size() == MOST_VARIABLES) {
            throw new ModelTooLargeException("The model needs over " + MOST_VARIABLES + " variables");
        }
        BoolVar variable = model.newBoolVar("");
        variables.add(variable);
        meanings.add(meaning);
        return variable;
    }

    void atMost(int most, List<? extends Literal> literals) {
        if (literals.size() <= most) {
            return;
        }
        if (most == 1) {
            model.addAtMostOne(counted(literals));
        } else {
            model.addLessOrEqual(sum(literals), most);
        }
    }

    void exactly(int count, List<? extends Literal> literals) {
        model.addEquality(sum(literals), count);
    }

    /** One of the options holds if the condition does, and none otherwise. */
    void oneIf(Literal condition, List<? extends Literal> options) {
        model.addExactlyOne(counted(with(options, condition.not())));
    }

    /** At most one of the options holds, and then so does the consequence. */
    void anyImplies(List<? extends Literal> options, Literal consequence) {
        model.addAtMostOne(counted(with(options, consequence.not())));
    }

    void anyOf(List<? extends Literal> literals) {
        model.addBoolOr(counted(literals));
    }

    void sameCount(List<? extends Literal> some, List<? extends Literal> others) {
        model.addEquality(sum(some), sum(others));
    }

    /** A copy that can be constrained further. */
    CpModel copy() {
        return model.getClone();
    }

    void hint(CpModel copy, Draft draft) {
        Example example = new Example(draft);
        for (int i = 0; i < variables.size(); i++) {
            boolean value = meanings.get(i).test(example);
            example.values.set(variables.get(i).getIndex(), value);
            copy.addHint(variables.get(i), value ? 1 : 0);
        }
    }

    static List<Literal> with(List<? extends Literal> literals, Literal... more) {
        List<Literal> all = new ArrayList<>(literals);
        all.addAll(List.of(more));
        return all;
    }

    private LinearExpr sum(List<? extends Literal> literals) {
        return LinearExpr.sum(counted(literals));
    }

    private Literal[] counted(List<? extends Literal> literals) {
        terms += literals.size();
        if (terms > MOST_TERMS) {
            throw new ModelTooLargeException("The model needs over " + MOST_TERMS + " terms");
        }
        return literals.toArray(Literal[]::new);
    }

    /** A schedule, and the values that it has given the variables so far. */
    static final class Example {
        final Draft draft;
        private final BitSet values = new BitSet();

        private Example(Draft draft) {
            this.draft = draft;
        }

        boolean holds(BoolVar variable) {
            return values.get(variable.getIndex());
        }

        int count(List<BoolVar> variables) {
            int count = 0;
            for (BoolVar variable : variables) {
                count += holds(variable) ? 1 : 0;
            }
            return count;
        }
    }
}
