package org.linaxis.drawing.sketch;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.linaxis.engine.UnitSystem;
import org.linaxis.engine.parts.Component;
import org.linaxis.engine.parts.Element;
import org.linaxis.engine.parts.ProfileRailGuide;
import org.linaxis.engine.parts.RoundShaftGuide;
import org.linaxis.kinds.Kinds;

/** What the drawing calls a part: a name, and a line of detail. */
final class Captions {
    private Captions() {}

    static String name(Element part) {
        return part.name()
                .map(Captions::oneLine)
                .filter(name -> !name.isEmpty())
                .orElseGet(() -> Kinds.of(part).caption(part));
    }

    /**
     * The ways to give the detail, the longest first. One that is cut short would read as another part number, so only
     * the maker's name may go.
     */
    static List<String> details(Element part, UnitSystem units) {
        Optional<Component> ordered = ordered(part);
        String designation =
                ordered.flatMap(Component::designation).map(Captions::oneLine).orElse("");
        if (designation.isEmpty()) {
            return List.of(units.text(Kinds.of(part).detail(part)));
        }
        List<String> maker =
                List.of(ordered.flatMap(Component::source).orElse("").split("[ ,]+"));
        List<String> words = List.of(designation.split(" "));
        int named = (int) IntStream.range(0, Math.min(maker.size(), words.size() - 1))
                .takeWhile(i -> words.get(i).equals(maker.get(i)))
                .count();
        return List.of(designation, String.join(" ", words.subList(named, words.size())));
    }

    /** The part by whose designation this one is known: for a guide its shaft or its blocks. */
    private static Optional<Component> ordered(Element part) {
        if (part instanceof RoundShaftGuide guide) {
            return guide.optionalShaft().map(Component.class::cast);
        }
        if (part instanceof ProfileRailGuide guide) {
            return guide.optionalBlock().map(Component.class::cast);
        }
        return part instanceof Component component ? Optional.of(component) : Optional.empty();
    }

    /** A user's text as it can stand on one line. */
    static String oneLine(String text) {
        return text.replaceAll("[\\p{Cntrl}\\s]+", " ").strip();
    }
}
