package org.linaxis.drawing.sketch;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.linaxis.calc.common.Screws;
import org.linaxis.drawing.view.Posture;
import org.linaxis.drawing.view.View;
import org.linaxis.engine.Part;
import org.linaxis.engine.Quantity;
import org.linaxis.engine.UnitSystem;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Bearing;
import org.linaxis.engine.parts.Guide;
import org.linaxis.engine.parts.Side;
import org.linaxis.engine.parts.StationarySupport;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.kinds.Lengths;
import org.linaxis.kinds.Sizes;

/**
 * What is drawn.
 *
 * @param result null before the first check; during a drag it may be that of a moment ago
 */
record Subject(
        Axis axis,
        Lengths lengths,
        Posture posture,
        @Nullable AxisResult result,
        View view) {
    Optional<AxisResult> checked() {
        return Optional.ofNullable(result);
    }

    List<Posture.FreeSpan> longSpans() {
        return checked().map(posture::longSpans).orElse(List.of());
    }

    UnitSystem units() {
        return view.units();
    }

    /** A length as the notes of a drawing give it: in whole millimetres or in hundredths of an inch. */
    Quantity rounded(double length) {
        double step = Sizes.finest(units());
        return Quantity.of(step * Math.rint(length / step), "mm");
    }

    boolean nutRotates() {
        return Screws.nutRotates(axis);
    }

    boolean drivenAtRight() {
        return axis.hasDrive() && axis.drive().side() == Side.RIGHT;
    }

    boolean twoScrews() {
        return Sizes.of(axis, Axis.SCREW_COUNT, 1) >= 2;
    }

    boolean showsTopView() {
        return view.topView() && (axis.hasGuide() || twoScrews());
    }

    /** Whether anything travels along the screw. */
    boolean hasMover() {
        return axis.hasNut() || axis.hasCarriage() || axis.hasGuide();
    }

    double guideStart() {
        return axis.optionalGuide()
                .map(guide -> Sizes.of(guide, Guide.START, 0))
                .orElse(0.0);
    }

    double guideEnd() {
        return guideStart() + Sizes.positive(axis.optionalGuide(), Guide.LENGTH, lengths.screw());
    }

    /** The least position at which there is something. */
    double leftmost() {
        double least = Math.min(0, Math.min(guideStart(), lengths.strokeStart() - overhang()));
        return placed().reduce(least, Math::min);
    }

    double rightmost() {
        double most = Math.max(lengths.screw(), Math.max(guideEnd(), lengths.strokeEnd() + overhang()));
        return placed().reduce(most, Math::max);
    }

    private double overhang() {
        return hasMover() ? Math.max(lengths.carriage(), lengths.nut()) / 2 : 0;
    }

    private DoubleStream placed() {
        return Stream.of(axis.bearings(), axis.limitSwitches(), axis.supports(StationarySupport.class))
                .<Part>flatMap(List::stream)
                .flatMapToDouble(part -> {
                    double half = part instanceof Bearing bearing ? Sizes.positive(bearing, Bearing.WIDTH, 0) / 2 : 0;
                    return DoubleStream.of(-half, half).map(side -> Sizes.position(part, 0) + side);
                });
    }
}
