package org.linaxis.engine.runtime;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Machine;
import org.linaxis.engine.snapshot.Paths;

/**
 * The results of every axis of a machine, in the file's order.
 *
 * @param problems what is wrong with the input outside the axes; it stops every axis from being checked
 */
public record MachineResult(Machine machine, List<AxisResult> axes, List<InputProblem> problems) {
    /** The worst verdict of any axis. A machine without axes has not been checked. */
    public Verdict verdict() {
        return problems.isEmpty()
                ? axes.stream()
                        .map(AxisResult::verdict)
                        .min(Comparator.naturalOrder())
                        .orElse(Verdict.NOT_CHECKED)
                : Verdict.ERROR;
    }

    /** The results of the axis that an element is in. */
    public Optional<AxisResult> axisOf(String path) {
        return axes.stream()
                .filter(result -> Paths.within(path, result.axis().path()))
                .findFirst();
    }
}
