package org.linaxis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.linaxis.compare.AxisDifference.State;
import org.linaxis.engine.Limit;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Machine;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.engine.snapshot.PartType;

/**
 * What changed between two revisions of a machine.
 *
 * @param machine the changes outside the axes
 * @param axes the new revision's axes in its order, then those that were removed
 */
public record Difference(List<Change> machine, List<AxisDifference> axes) {
    /** A machine, and the way to the results of each of its axes. They are asked for once, and not kept. */
    public record Revision(Machine machine, Function<Axis, AxisResult> results) {}

    /** Compares two revisions. The limits, by id, give the labels and units of those that the files set. */
    public static Difference between(Revision before, Revision after, Map<String, Limit> limits) {
        List<Change> machine = new ArrayList<>(new InputChanges(before.machine(), after.machine(), limits).changes());
        List<Axis> oldAxes = before.machine().axes();
        List<Axis> newAxes = after.machine().axes();
        Matching matching = new Matching(oldAxes, newAxes);
        if (matching.isReordered()) {
            PartType.Slot slot = PartType.of(after.machine()).slot(Machine.AXES.name());
            machine.add(InputChanges.reordered(after.machine(), slot, oldAxes, newAxes, matching));
        }
        List<AxisDifference> axes = new ArrayList<>();
        for (int i = 0; i < newAxes.size(); i++) {
            Optional<AxisResult> old = matching.origin(i).map(Axis::of).map(before.results());
            AxisResult current = after.results().apply(newAxes.get(i));
            axes.add(old.isPresent() ? kept(old.get(), current, limits) : added(current));
        }
        for (Part removed : matching.removed()) {
            axes.add(new AxisDifference(
                    State.of(before.results().apply(Axis.of(removed))), Optional.empty(), List.of(), List.of()));
        }
        return new Difference(List.copyOf(machine), List.copyOf(axes));
    }

    private static AxisDifference kept(AxisResult before, AxisResult after, Map<String, Limit> limits) {
        InputChanges inputs = new InputChanges(before.axis(), after.axis(), limits);
        return new AxisDifference(
                State.of(before), State.of(after), inputs.changes(), FindingChanges.between(before, after, inputs));
    }

    private static AxisDifference added(AxisResult axis) {
        return new AxisDifference(Optional.empty(), State.of(axis), List.of(), FindingChanges.ofAdded(axis));
    }

    /** Whether the two are the same design. */
    public boolean isEmpty() {
        return machine.isEmpty() && axes.stream().allMatch(axis -> axis.status() == AxisDifference.Status.UNCHANGED);
    }

    /** Whether the new revision has an error that the old one had not, or had waived. */
    public boolean hasNewError() {
        return axes.stream().flatMap(axis -> axis.findings().stream()).anyMatch(FindingChange::isNewError);
    }
}
