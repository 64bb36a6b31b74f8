package org.linaxis.kinds;

import java.util.List;
import java.util.stream.Stream;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.runtime.InputCheck;
import org.linaxis.engine.runtime.InputProblem;

/** Asks the kind of each part of an axis for the figures that contradict one another. */
public final class ConsistencyCheck implements InputCheck {
    @Override
    public List<InputProblem> problems(Axis axis) {
        Contradictions found = new Contradictions(axis);
        // The axis comes last, since a fault in a part says more than what follows from it.
        Stream.concat(axis.tree().skip(1), Stream.of(axis))
                .forEach(part -> Kinds.of(part).check(part, found));
        return found.problems();
    }
}
