package org.linaxis.model.io;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * From format 1 to 2. Format 1 knew a waived finding without a limit by its message alone; this reads the cause out of the
 * sentences that it saved. They are the format's, so they stay as they are when a rule is reworded.
 */
final class WaiverCauses {
    private static final String NUMBER = "(-?\\d[\\d\\u00a0]*(?:\\.\\d+)?(?:e-?\\d+)?)";

    /** Each line is a rule, the fault, and the end of its message. # is a number; it and each group are the facts. */
    private static final String SENTENCES = """
            bearing-journal | no-journal | has a bore of # mm, which leaves no journal round the screw's bore of # mm
            brake-torque | no-brake | is braked, but the drive has no brake
            cycle-closes | open | ends # mm from where it begins, so life and RMS torque leave out the way back
            guide-fit | size | is made for a (shaft|bushing) of # mm, but the \\w+ has # mm
            guide-fit | series | takes bushings of the series (.*), not (.*)
            guide-open | closed | is closed, so it cannot pass the support rail
            known-limits | unknown | The (profile|machine|axis) sets limit (.*), which no calculation reads
            limit-switch | inside | trips at # mm, inside the stroke, which (start|end)s at # mm
            nut-clearance | overrun | runs # mm past the (bearing|end)(?: of the screw)? at the (start|end) of the stroke
            preload-method | single-start | needs at least 2 starts; the screw has 1
            pretension-held | one-locating | pre-tension of # N, but only one of the two locating bearings .*
            screw-space | nominalDiameter | : nominal diameter is [^;]*; the limit is [^;]* mm
            screw-space | length | : length is [^;]*; the limit is [^;]* mm
            self-locking | rolling | is inclined at #° and .* A ball screw does not lock
            self-locking | sliding | is inclined at #° and .* is never credited with locking
            self-locking | sliding | is inclined at #° and .* Its lead angle is #° against a friction angle of #°.*
            shaft-held | swings | can swing about its one bearing: .*
            support-brake | no-brake | is lifted by a ball screw without a brake, .*
            support-clutch | standing-screw | cannot move, since the nut turns and the screw stands still; it is left out
            support-cradle | vertical | so on a vertical axis it holds nothing and is left out
            support-cradle | lift-off | which lifts off it with the carriage at # mm; where it does, the support is left out
            support-fit | nut | runs # mm into the nut with the carriage at # mm; its centre must stay # mm from the other's
            support-fit | end | runs # mm into the bearing or end of the screw with the carriage at # mm; its centre must stay # mm away
            support-fit | support | runs # mm into .* with the carriage at # mm; its centre must stay # mm from the other's
            """;

    /** No message of a stock rule is longer, and the patterns are slow on one that is made to be. */
    private static final int LONGEST = 2000;

    private WaiverCauses() {}

    static void add(XmlElement element) {
        if (element.name().equals("waivers") && value(element, "cause").isEmpty()) {
            cause(value(element, "rule"), value(element, "message"))
                    .ifPresent(cause ->
                            element.attributes().add(new XmlElement.Attribute("cause", cause, element.line())));
        }
        element.children().forEach(WaiverCauses::add);
    }

    private static String value(XmlElement element, String name) {
        return element.attributes().stream()
                .filter(attribute -> attribute.name().equals(name))
                .map(XmlElement.Attribute::value)
                .findFirst()
                .orElse("");
    }

    private static Optional<String> cause(String rule, String message) {
        return SENTENCES
                .lines()
                .map(line -> line.split(" \\| "))
                .filter(line -> line[0].equals(rule) && message.length() <= LONGEST)
                .flatMap(line -> Pattern.compile(line[2].replace("#", NUMBER) + "\\.\\z", Pattern.DOTALL)
                        .matcher(message)
                        .results()
                        .map(match -> Causes.text(
                                line[1],
                                IntStream.rangeClosed(1, match.groupCount())
                                        .mapToObj(group -> fact(match.group(group)))
                                        .toList())))
                .findFirst();
    }

    /** The name of a series or a limit may look like a number, so only a grouped one or one with an exponent is rewritten. */
    private static Object fact(String text) {
        boolean spelt = text.matches(NUMBER) && (text.contains("\u00a0") || text.contains("e-"));
        return spelt ? Double.valueOf(text.replace("\u00a0", "")) : text;
    }
}
