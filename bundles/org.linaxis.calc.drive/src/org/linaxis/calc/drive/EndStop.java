package org.linaxis.calc.drive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.linaxis.calc.common.Inputs;
import org.linaxis.calc.common.Wall;
import org.linaxis.engine.Figure;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.ClutchSupportPair;
import org.linaxis.engine.parts.HalfSpeedSupportPair;
import org.linaxis.engine.parts.SupportPair;
import org.linaxis.kinds.supports.PairKind;

/** The last place that the nut's centre can reach toward one end of the screw. */
final class EndStop {
    private EndStop() {}

    /**
     * In mm from the screw's left end.
     *
     * @param sign -1 for the left end, 1 for the right
     */
    static Figure toward(Axis axis, int sign) {
        Figure nut = axis.nut().length();
        Wall end = Wall.toward(axis, sign);
        List<Figure> inputs = new ArrayList<>(List.of(nut, end.face()));
        double wall = end.face().value();
        double stack = 0;
        double reach = nut.value() / 2;
        List<SupportPair> pairs = axis.supports(SupportPair.class).stream()
                .sorted(Comparator.comparingDouble(pair -> -standOff(pair, wall, sign)))
                .toList();
        // From the outermost pair inward: each one has those before it stacked between itself and the wall.
        for (SupportPair pair : pairs) {
            Figure width = pair.width();
            inputs.add(width);
            double centre = stack + width.value() / 2;
            if (pair instanceof ClutchSupportPair clutched) {
                centre = Math.max(centre, sign * (wall - stop(clutched, sign)));
            } else if (pair instanceof HalfSpeedSupportPair) {
                reach = Math.max(reach, Math.max(2 * centre + end.depth(), nut.value() + width.value() - end.depth()));
            } else {
                reach = Math.max(reach, centre + gap(pair));
            }
            stack = centre + width.value() / 2;
        }
        reach = Math.max(reach, stack + nut.value() / 2);
        return Inputs.resting(Figure.of("Last position of the nut", wall - sign * reach, "mm"), inputs)
                .method("The bearing or the screw's end, less half the nut and the supports stacked between them");
    }

    /** Orders the pairs: the farther from the nut a support stays, the farther out it is. */
    private static double standOff(SupportPair pair, double wall, int sign) {
        if (pair instanceof HalfSpeedSupportPair) {
            return Double.MAX_VALUE;
        }
        return pair instanceof ClutchSupportPair clutched ? -sign * (wall - stop(clutched, sign)) : gap(pair);
    }

    private static double gap(SupportPair pair) {
        return PairKind.of(pair).gap(pair).orElseThrow().value();
    }

    private static double stop(ClutchSupportPair pair, int sign) {
        return (sign < 0 ? pair.leftStop() : pair.rightStop()).value();
    }
}
