package org.linaxis.model.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** The form in which a waiver saves the cause that it accepts: the fault's name, then its facts. */
public final class Causes {
    private static final int DIGITS = 4;

    private Causes() {}

    /** A number has four significant digits, but never fewer than its whole part has. */
    public static String text(String fault, List<?> facts) {
        StringBuilder text = new StringBuilder(fault);
        facts.forEach(
                fact -> text.append(' ').append(fact instanceof Number number ? rounded(number.doubleValue()) : fact));
        return text.toString();
    }

    private static String rounded(double value) {
        BigDecimal decimal = BigDecimal.valueOf(value);
        return decimal.round(new MathContext(Math.max(DIGITS, decimal.precision() - decimal.scale())))
                .stripTrailingZeros()
                .toPlainString();
    }
}
