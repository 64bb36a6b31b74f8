package org.linaxis.calc.shaft.input;

import java.util.ArrayList;
import java.util.List;
import org.linaxis.calc.common.Screws;
import org.linaxis.calc.shaft.layout.Device;
import org.linaxis.calc.shaft.layout.Motion;
import org.linaxis.engine.MissingInput;
import org.linaxis.engine.Quantity;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.ClutchSupportPair;
import org.linaxis.engine.parts.HalfSpeedSupportPair;
import org.linaxis.engine.parts.RodSupportPair;
import org.linaxis.engine.parts.RopeSupportPair;
import org.linaxis.engine.parts.StationarySupport;
import org.linaxis.engine.parts.Support;
import org.linaxis.kinds.supports.SupportKind;

/** Turns the supports of an axis into the plain numbers of a layout. */
final class Devices {
    private Devices() {}

    /** @param bendingStiffness the screw's E·I, or 0 where only the places matter */
    static List<Device> of(Axis axis, double bendingStiffness) {
        List<Device> devices = new ArrayList<>();
        for (Support support : axis.supports()) {
            boolean useless = support.cradle() && Shafts.levelness(axis) == 0
                    || SupportKind.of(support).isDrivenByScrew() && Screws.nutRotates(axis);
            double stiffness = useless ? 0 : Shafts.radialSpring(support.optionalRadialStiffness(), bendingStiffness);
            devices.add(new Device(motion(support), stiffness, support.cradle() && bendingStiffness > 0));
        }
        return devices;
    }

    private static Motion motion(Support support) {
        if (support instanceof StationarySupport standing) {
            return new Motion.Stationary(
                    standing.position().value(), standing.clearance().value());
        }
        if (support instanceof ClutchSupportPair pair) {
            return new Motion.Clutched(
                    pair.offset().value(),
                    pair.leftStop().value(),
                    pair.rightStop().value());
        }
        if (support instanceof RodSupportPair pair) {
            return dragged(
                    pair,
                    Motion.Dragged.rod(pair.rodLength().value(), pair.gap().value()));
        }
        if (support instanceof RopeSupportPair pair) {
            return dragged(
                    pair,
                    Motion.Dragged.ropes(pair.ropeLength().value(), pair.gap().value()));
        }
        if (support instanceof HalfSpeedSupportPair) {
            return new Motion.HalfSpeed();
        }
        throw new IllegalStateException("the motion of a " + support.type() + " is not known");
    }

    private static Motion dragged(Support pair, Motion.Dragged motion) {
        if (motion.play() < 0) {
            throw MissingInput.at(pair, "{} is too short for its gap of {}.", pair, Quantity.of(motion.gap(), "mm"));
        }
        return motion;
    }
}
