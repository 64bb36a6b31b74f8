package org.linaxis.calc.bearings;

import java.util.List;
import org.linaxis.calc.common.Ids;
import org.linaxis.calc.common.Inputs;
import org.linaxis.calc.common.Screws;
import org.linaxis.engine.Context;
import org.linaxis.engine.Figure;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Bearing;
import org.linaxis.mechanics.contact.Flanks;

/**
 * The axial load on a locating bearing's more loaded row.
 *
 * @param outward 1 where compression of the screw pushes the bearing toward the left end, as a positive force does;
 *     -1 where it pushes it the other way; 0 for a bearing between two others
 * @param weight the screw's own along the axis, positive toward the left end
 */
record BearingLoad(Figure preload, Figure warm, Figure cold, Figure weight, int outward) {
    static BearingLoad of(Context context, Bearing bearing) {
        List<Bearing> locating = Screws.locatingBearings(Axis.of(context));
        int outward = 0;
        for (Bearing other : locating) {
            if (locating.size() > 1) {
                outward += (int) Math.signum(
                        other.position().value() - bearing.position().value());
            }
        }
        return new BearingLoad(
                bearing.preload(),
                context.value(ThermalForce.WARM),
                context.value(ThermalForce.COLD),
                weight(context),
                Math.abs(outward) == locating.size() - 1 ? Integer.signum(outward) : 0);
    }

    private static Figure weight(Context context) {
        String label = "Screw's weight along the axis";
        Figure inclination = Axis.of(context).inclination();
        if (inclination.value() == 0) {
            return Inputs.constant(label, 0, "N");
        }
        Figure mass = context.value(Ids.SCREW_MASS);
        return Figure.of(
                        label,
                        mass.value() * Inputs.GRAVITY.value() * Math.sin(Math.toRadians(inclination.value())),
                        "N")
                .formula("ms·g·sin i")
                .with("ms", mass)
                .with("g", Inputs.GRAVITY)
                .with("i", inclination);
    }

    /** In N, for a force on the screw. */
    double under(double force) {
        return Flanks.force(Math.max(external(force, warm.value()), external(force, cold.value())), preload.value());
    }

    /** A bearing takes nearly all of the force when the nut is next to it, and nearly none when it is at the other end. */
    private double external(double force, double compression) {
        double rest = weight.value() + outward * compression;
        return outward == 0
                ? Math.abs(force + weight.value()) + Math.abs(compression)
                : Math.max(Math.abs(force + rest), Math.abs(rest));
    }

    /** {@link #under} with its formula. */
    Figure under(String id, String label, Figure force) {
        Figure locked = external(force.value(), warm.value()) >= external(force.value(), cold.value()) ? warm : cold;
        String sign = outward > 0 ? " + Ft" : " − Ft";
        Figure external = Figure.of("Axial force on the bearing", external(force.value(), locked.value()), "N")
                .formula(outward == 0 ? "|F + W| + |Ft|" : "max(|F + W" + sign + "|, |W" + sign + "|)")
                .with("F", force)
                .with("W", weight)
                .with("Ft", locked)
                .with("", locked == warm ? cold : warm);
        boolean liftedOff = external.value() >= Flanks.LIFT_OFF_RATIO * preload.value();
        return Figure.of(id, label, under(force.value()), "N")
                .formula(liftedOff ? "Fa" : "Fpr·(1 + Fa / (2^1.5·Fpr))^1.5")
                .with("Fa", external)
                .with("Fpr", preload);
    }

    Figure explain(Figure load) {
        return load.with("Fpr", preload).with("Ft", warm).with("Fc", cold).with("W", weight);
    }
}
