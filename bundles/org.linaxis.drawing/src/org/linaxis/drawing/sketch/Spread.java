package org.linaxis.drawing.sketch;

import java.util.ArrayList;
import java.util.List;
import org.linaxis.kinds.Sizes;

/** Moves things in a row apart, with the least sum of squared moves. */
final class Spread {
    private Spread() {}

    /** A run of neighbours that touch, and so move as one. */
    private record Run(int first, int count, double sum) {
        double shift() {
            return sum / count;
        }
    }

    /** The centres of things of the given sizes, in the order given, between two bounds that leave room for all. */
    static double[] apart(double[] wanted, double[] sizes, double least, double most) {
        // Less the room taken up before it, each centre need only be no less than the last: pool adjacent violators.
        double[] packed = new double[wanted.length];
        double total = 0;
        List<Run> runs = new ArrayList<>();
        for (int i = 0; i < wanted.length; i++) {
            packed[i] = total + sizes[i] / 2;
            total += sizes[i];
            Run run = new Run(i, 1, wanted[i] - packed[i]);
            while (!runs.isEmpty() && runs.get(runs.size() - 1).shift() > run.shift()) {
                Run before = runs.remove(runs.size() - 1);
                run = new Run(before.first(), before.count() + run.count(), before.sum() + run.sum());
            }
            runs.add(run);
        }
        for (Run run : runs) {
            for (int i = run.first(); i < run.first() + run.count(); i++) {
                packed[i] += Sizes.clamp(run.shift(), least, most - total);
            }
        }
        return packed;
    }
}
