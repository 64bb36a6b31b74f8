package org.linaxis.testing;

import java.util.regex.Pattern;

/** What a text in inch units must not have. */
public final class Metric {
    /** A number with a metric unit that has an inch form. The travel variation over 300 mm is a name in ISO 3408. */
    public static final Pattern FIGURE =
            Pattern.compile("\\d(?<!variation over 300)\\h(mm|µm|m/s|k?N|kg|MPa)(?!\\p{L})");

    private Metric() {}
}
