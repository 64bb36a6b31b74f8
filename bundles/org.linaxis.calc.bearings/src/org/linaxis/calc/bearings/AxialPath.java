package org.linaxis.calc.bearings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.linaxis.calc.common.Screws;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Bearing;

/** The way from the nut through the shaft and the locating bearings into the frame. Compliances are in µm/N. */
final class AxialPath {
    /** A place on the shaft, and the compliance of all that holds it there from one side. */
    private record Anchor(double position, double compliance) {}

    private final double start;
    private final double end;
    private final double compliancePerLength;
    private final List<Anchor> anchors = new ArrayList<>(2);
    private final boolean heldLeft;

    /** On rigid bearings, with a shaft whose compliance in µm/N is its length in mm: the lengths that act, both sides together. */
    static AxialPath ofLengths(Axis axis) {
        return new AxialPath(axis, 1000, bearing -> 0);
    }

    /** @param rigidity E·A in N */
    AxialPath(Axis axis, double rigidity, ToDoubleFunction<Bearing> bearingCompliance) {
        start = axis.strokeStart().value();
        end = start + axis.stroke().value();
        compliancePerLength = 1000 / rigidity;
        double middle = (start + end) / 2;
        List<Bearing> farthestFirst = Screws.locatingBearings(axis).stream()
                .sorted(Comparator.comparingDouble(
                        (Bearing bearing) -> -Math.abs(bearing.position().value() - middle)))
                .toList();
        heldLeft = addSide(
                farthestFirst.stream()
                        .filter(bearing -> bearing.position().value() <= middle)
                        .toList(),
                bearingCompliance);
        addSide(
                farthestFirst.stream()
                        .filter(bearing -> bearing.position().value() > middle)
                        .toList(),
                bearingCompliance);
    }

    /** A bearing behind another one helps it through the shaft between them. */
    private boolean addSide(List<Bearing> farthestFirst, ToDoubleFunction<Bearing> bearingCompliance) {
        Anchor held = null;
        for (Bearing bearing : farthestFirst) {
            double position = bearing.position().value();
            double own = bearingCompliance.applyAsDouble(bearing);
            held = new Anchor(position, held == null ? own : 1 / (1 / own + 1 / through(held, position)));
        }
        return held != null && anchors.add(held);
    }

    private double through(Anchor anchor, double position) {
        return anchor.compliance() + Math.abs(position - anchor.position()) * compliancePerLength;
    }

    double start() {
        return start;
    }

    double end() {
        return end;
    }

    /** Whether there is a locating bearing on each side of the nut. */
    boolean heldAtBothEnds() {
        return anchors.size() == 2;
    }

    /** With the nut at a position; 0 on top of a rigid bearing. */
    double compliance(double position) {
        double stiffness = 0;
        for (Anchor anchor : anchors) {
            stiffness += 1 / through(anchor, position);
        }
        return 1 / stiffness;
    }

    /** The nut's position within the stroke at which the path gives most: with two sides, where they give alike. */
    double softest() {
        if (!heldAtBothEnds()) {
            return heldLeft ? end : start;
        }
        Anchor left = anchors.get(0);
        Anchor right = anchors.get(1);
        double balance =
                (left.position() + right.position() + (right.compliance() - left.compliance()) / compliancePerLength)
                        / 2;
        return Math.max(start, Math.min(end, balance));
    }

    /**
     * In mm: the length of shaft whose free growth a position follows when the screw warms evenly. Between two sides
     * the growth turns into force, all but what the bearings give way to.
     */
    double growingLength(double position) {
        Anchor first = anchors.get(0);
        if (!heldAtBothEnds()) {
            return Math.abs(position - first.position());
        }
        Anchor second = anchors.get(1);
        double share = through(first, position) / (through(first, position) + through(second, position));
        return Math.abs(position - first.position() - share * (second.position() - first.position()));
    }

    /** In mm, from a position to the nearest locating bearing on each side that has one. */
    double[] distances(double position) {
        return anchors.stream()
                .mapToDouble(anchor -> Math.abs(position - anchor.position()))
                .toArray();
    }
}
