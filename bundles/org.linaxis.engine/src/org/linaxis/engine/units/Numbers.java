package org.linaxis.engine.units;

import java.math.BigDecimal;
import java.math.MathContext;

/** Formats numbers for readers, alike in every locale. */
public final class Numbers {
    public static final int DIGITS = 4;
    private static final int MOST_DIGITS = 9;
    /** Inches are written out as on a drawing: down to millionths, and never coarser than hundredths. */
    private static final String INCH = "in";

    private static final char GROUP = '\u00a0';

    private Numbers() {}

    /** Four significant digits, but never fewer than the whole number has. */
    public static String format(double value) {
        return format(value, "", DIGITS);
    }

    public static String format(double value, String unit) {
        return format(value, unit, DIGITS);
    }

    public static String format(double value, String unit, int digits) {
        String number = bare(value, unit, digits);
        return unit.isEmpty() || unit.equals("°") ? number + unit : number + " " + unit;
    }

    /** Every digit that the value has, without grouping: for a field that is edited, or a cell that is read back. */
    public static String exact(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** A margin as "+25 %" or "-21 %", and from tenfold upward as "×12". */
    public static String margin(double margin) {
        if (margin >= 999) {
            return "over ×1000";
        }
        if (margin >= 9) {
            return "×" + Math.round(margin + 1);
        }
        double percent = margin * 100;
        String number = Math.abs(percent) < 1 ? bare(percent, "%", 1) : Long.toString(Math.round(percent));
        return (margin > 0 ? "+" : "") + number + " %";
    }

    /** The digits that it takes to show that two values differ, so that no message says "40 is above 40". */
    public static int digitsToTell(double first, double second, String unit, int least) {
        for (int digits = least; digits <= MOST_DIGITS && first != second; digits++) {
            if (!bare(first, unit, digits).equals(bare(second, unit, digits))) {
                return digits;
            }
        }
        return least;
    }

    /** Whether two values are the same to four significant digits. */
    public static boolean areAlike(double first, double second) {
        return rounded(first).compareTo(rounded(second)) == 0;
    }

    private static BigDecimal rounded(double value) {
        BigDecimal decimal = BigDecimal.valueOf(value);
        return decimal.round(new MathContext(Math.max(DIGITS, decimal.precision() - decimal.scale())));
    }

    /** The number as it stands before its unit. */
    public static String bare(double value, String unit, int digits) {
        double size = Math.abs(value);
        if (size == 0 || !Double.isFinite(value)) {
            return exact(value);
        }
        BigDecimal decimal = BigDecimal.valueOf(value);
        boolean inches = unit.equals(INCH);
        if (size >= 1e7 || size < (inches ? 1e-6 : 1e-3)) {
            BigDecimal cut = decimal.round(new MathContext(digits));
            int exponent = cut.precision() - cut.scale() - 1;
            return cut.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
        }
        int whole = decimal.precision() - decimal.scale();
        return grouped(decimal.round(new MathContext(Math.max(digits, inches ? whole + 2 : whole)))
                .stripTrailingZeros()
                .toPlainString());
    }

    private static String grouped(String plain) {
        int first = plain.startsWith("-") ? 1 : 0;
        int point = plain.contains(".") ? plain.indexOf('.') : plain.length();
        if (point - first < 5) {
            return plain;
        }
        StringBuilder text = new StringBuilder(plain);
        for (int i = point - 3; i > first; i -= 3) {
            text.insert(i, GROUP);
        }
        return text.toString();
    }
}
