package org.linaxis.charts;

import org.linaxis.engine.UnitSystem;

/** What one axis of a chart shows. The unit is empty for a plain number. */
public record Variable(String label, String unit, Range range) {
    /** How the axis is divided. */
    public enum Range {
        /** Linear, and no wider than the data. */
        FITTED,
        FROM_ZERO,
        /** Points at or below zero are left out. */
        LOGARITHMIC
    }

    public static Variable of(String label, String unit) {
        return new Variable(label, unit, Range.FITTED);
    }

    public Variable fromZero() {
        return new Variable(label, unit, Range.FROM_ZERO);
    }

    public Variable logarithmic() {
        return new Variable(label, unit, Range.LOGARITHMIC);
    }

    Variable in(UnitSystem units) {
        return new Variable(label, units.unit(unit), range);
    }

    /** As "Speed (1/min)". */
    public String heading() {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }

    boolean shows(double value) {
        return Double.isFinite(value) && (range != Range.LOGARITHMIC || value > 0);
    }
}
