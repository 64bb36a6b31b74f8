package org.linaxis.calc.supports;

import java.util.List;
import java.util.stream.IntStream;
import org.linaxis.engine.AttributeKey;
import org.linaxis.engine.Context;
import org.linaxis.engine.Figure;
import org.linaxis.engine.MissingInput;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Support;

/**
 * A support and its place among the axis's supports.
 *
 * @param index from 0; the ids of its values count from 1
 */
record Numbered<P extends Support>(P part, int index) {
    static final String METHOD = "Static sizing of a support's parts (docs/methods/supports.md)";

    /** The axis's supports of one kind. */
    static <P extends Support> List<Numbered<P>> all(Axis axis, Class<P> kind) {
        List<Support> supports = axis.supports();
        return IntStream.range(0, supports.size())
                .filter(i -> kind.isInstance(supports.get(i)))
                .mapToObj(i -> new Numbered<P>(kind.cast(supports.get(i)), i))
                .toList();
    }

    /** A value of this support, with an id such as {@code support.1.pull}. */
    Figure figure(String name, String label, double value, String unit) {
        return Figure.of(id(name), label + ", support " + (index + 1), value, unit)
                .method(METHOD)
                .on(part);
    }

    String id(String name) {
        return "support." + (index + 1) + "." + name;
    }

    /** The greatest radial force that the beam puts on it. */
    Figure reaction(Context context) {
        return context.value("reaction.support." + (index + 1));
    }

    /** A size that the designer must give, asked for with the least that would do. */
    static <P extends Part> Figure chosen(P part, AttributeKey<? super P, Double> key, String noun, Figure least) {
        return key.optionalFigure(part)
                .orElseThrow(
                        () -> MissingInput.of(part, key, "{} has no {}; it needs at least {}.", part, noun, least));
    }
}
