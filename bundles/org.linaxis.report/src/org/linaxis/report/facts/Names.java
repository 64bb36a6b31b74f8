package org.linaxis.report.facts;

import java.util.Locale;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Element;
import org.linaxis.engine.runtime.AxisResult;

/** Names and messages where the axis is already known, so that its name need not lead each of them. */
public final class Names {
    private Names() {}

    public static String of(AxisResult result, Part part) {
        String name = part instanceof Element element ? element.name().orElse("") : "";
        return part instanceof Axis ? "Axis" : name.isBlank() ? within(result, part.label()) : name;
    }

    /** "X screw is held" becomes "Screw is held". */
    public static String within(AxisResult result, String text) {
        String prefix = result.name() + " ";
        boolean ofAxis = text.startsWith(result.axis().label() + " ");
        String rest = text.startsWith(prefix) && !ofAxis ? text.substring(prefix.length()) : text;
        return rest.isEmpty() ? rest : rest.substring(0, 1).toUpperCase(Locale.ROOT) + rest.substring(1);
    }
}
