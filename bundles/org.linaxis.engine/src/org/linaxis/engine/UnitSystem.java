package org.linaxis.engine;

import org.linaxis.engine.units.InchUnits;

/** The units that a reader is shown. The model, the calculations, files and JSON are metric whichever is chosen. */
public enum UnitSystem {
    METRIC,
    INCH;

    /** The unit that is shown for one of the model's. One without an inch form, such as s or W, stays. */
    public String unit(String modelUnit) {
        return this == INCH ? InchUnits.of(modelUnit).symbol() : modelUnit;
    }

    /** Whether a figure in this unit of the model is shown in another. */
    public boolean converts(String modelUnit) {
        return !unit(modelUnit).equals(modelUnit);
    }

    /** A value of the model, in the unit that is shown for its own. */
    public double shown(double value, String modelUnit) {
        return this == INCH ? value / InchUnits.of(modelUnit).size() : value;
    }

    /** The rounded value with its unit: "25.4 mm" or "1 in". */
    public String text(double value, String modelUnit) {
        return Quantity.of(value, modelUnit).text(this);
    }

    /** The rounded value without its unit, for a cell under a heading that names it. */
    public String number(double value, String modelUnit) {
        return Quantity.of(value, modelUnit).bare().text(this);
    }

    /** The rounded value with its unit, or a choice's words. */
    public String text(Figure figure) {
        return figure.words().orElseGet(() -> text(figure.value(), figure.unit()));
    }

    public String text(Message message) {
        return message.text(this);
    }

    public String text(Quantity quantity) {
        return quantity.text(this);
    }
}
