package org.linaxis.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Finding;
import org.linaxis.engine.Message;
import org.linaxis.engine.Part;
import org.linaxis.engine.UnitSystem;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.engine.runtime.Waiver;
import org.linaxis.engine.snapshot.Assumed;
import org.linaxis.engine.units.Numbers;

/** The sentences about a finding that the text and the JUnit output share. */
final class Wording {
    /** As the number of assumed figures to name: all of them. */
    static final int ALL = Integer.MAX_VALUE;

    private Wording() {}

    static String verdict(Verdict verdict) {
        return verdict.id().replace('-', ' ');
    }

    static String margin(OptionalDouble margin) {
        return margin.isPresent() ? Numbers.margin(margin.getAsDouble()) : "";
    }

    /** What there is to say after the message: the waiver, the way out, and what the verdict takes for granted. */
    static List<String> details(AxisResult result, Finding finding, int mostAssumed, UnitSystem units) {
        List<String> lines = new ArrayList<>();
        result.waiver(finding).ifPresent(waiver -> lines.add(waiver(waiver, finding)));
        if (!finding.advice().isEmpty()) {
            lines.add("Way out: " + units.text(finding.advice()));
        }
        List<Figure> guesses = finding.assumptions();
        String assumed = assumed(guesses, mostAssumed, units);
        if (!assumed.isEmpty()) {
            lines.add("Assumed: " + assumed + ".");
        }
        String limits = guesses.stream()
                .filter(figure -> figure.origin() == Figure.Origin.DEFAULT_LIMIT)
                .map(figure -> figure.id() + " = " + units.text(figure))
                .collect(Collectors.joining(", "));
        if (!limits.isEmpty()) {
            lines.add("Assumed default limit: " + limits + ".");
        }
        return lines;
    }

    static String waiver(Waiver waiver, Finding finding) {
        String granted = (waiver.author().isBlank() ? "" : " by " + waiver.author())
                + (waiver.date().isBlank() ? "" : " on " + waiver.date());
        String reason = waiver.reason().isBlank() ? "no reason is given." : waiver.reason();
        return waiver.lapsed()
                ? "The waiver" + granted + " has lapsed, as it does not cover the finding as it is now: " + reason
                : "This " + finding.verdict().id() + " is waived" + granted + ": " + reason;
    }

    /**
     * The assumed figures by part: "straightness 0.3 mm, hardness 654 HV (X screw); …". Defaults come first, since the
     * designer knows of the figures that are marked in the file.
     */
    static String assumed(List<Figure> figures, int most, UnitSystem units) {
        List<Guess> guesses = figures.stream()
                .filter(figure -> figure.origin() == Figure.Origin.ASSUMED)
                .map(figure -> Guess.of(figure, units))
                .distinct()
                .sorted(Comparator.comparing(Guess::marked))
                .toList();
        // Counting one or two takes as many words as naming them.
        int shown = guesses.size() - 2 <= most ? guesses.size() : most;
        String named = guesses.stream()
                .limit(shown)
                .collect(Collectors.groupingBy(
                        Guess::part, LinkedHashMap::new, Collectors.mapping(Guess::words, Collectors.joining(", "))))
                .entrySet()
                .stream()
                .map(entry -> entry.getValue() + (entry.getKey().isEmpty() ? "" : " (" + entry.getKey() + ")"))
                .collect(Collectors.joining("; "));
        return named
                + (guesses.size() > shown
                        ? "; and " + (guesses.size() - shown) + " more, which --explain ID lists"
                        : "");
    }

    private record Guess(String part, String words, boolean marked) {
        static Guess of(Figure figure, UnitSystem units) {
            return new Guess(
                    figure.part().map(Part::label).orElse(""),
                    Message.inSentence(figure.label()) + " " + units.text(figure),
                    figure.part()
                            .filter(part -> Assumed.names(part.draft()).contains(figure.id()))
                            .isPresent());
        }
    }
}
