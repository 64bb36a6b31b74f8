package org.linaxis.calc.bearings;

import org.linaxis.calc.common.Inputs;
import org.linaxis.calc.common.Screws;
import org.linaxis.engine.Context;
import org.linaxis.engine.Figure;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Bearing;

/** How far the warming screw moves the carriage. */
final class ThermalGrowth {
    static final String ID = "accuracy.thermalGrowth";

    private static final String LABEL = "Thermal growth";

    private ThermalGrowth() {}

    static Figure of(Context context) {
        Axis axis = Axis.of(context);
        Figure rise = axis.temperatureRise();
        if (rise.value() == 0) {
            return Figure.of(ID, LABEL, 0, "µm")
                    .formula("0")
                    .with("ΔT", rise)
                    .method("The screw is as warm as the frame");
        }
        Figure expansion = axis.screw().expansion();
        AxialPath rigid = AxialPath.ofLengths(axis);
        Figure length = rigid.heldAtBothEnds()
                ? betweenBearings(context)
                : longest(rigid, "Greatest distance from the locating bearing");
        return Figure.of(ID, LABEL, 1000 * expansion.value() * Math.abs(rise.value()) * length.value(), "µm")
                .formula("1000·α·|ΔT|·l")
                .with("α", expansion)
                .with("ΔT", rise)
                .with("l", length)
                .method(
                        rigid.heldAtBothEnds()
                                ? "Two locating bearings turn the growth into force, all but what they give way to"
                                : "The screw grows away from its locating bearing")
                .at(length.position().orElseThrow());
    }

    private static Figure betweenBearings(Context context) {
        Axis axis = Axis.of(context);
        Figure modulus = axis.screw().elasticModulus();
        Figure area = Shaft.area(context);
        AxialPath path = new AxialPath(
                axis,
                modulus.value() * area.value(),
                bearing -> 1 / bearing.axialStiffness().value());
        return Inputs.resting(
                longest(path, "Length whose growth the bearings let through")
                        .with("E", modulus)
                        .with("A", area),
                Screws.locatingBearings(axis).stream()
                        .map(Bearing::axialStiffness)
                        .toList());
    }

    /** The growth is linear along the screw, so it is greatest at an end of the stroke. */
    private static Figure longest(AxialPath path, String label) {
        double position = path.growingLength(path.start()) > path.growingLength(path.end()) ? path.start() : path.end();
        return Figure.of(label, path.growingLength(position), "mm").at(position);
    }
}
