package org.linaxis.drawing.sketch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.linaxis.drawing.scene.Ink;
import org.linaxis.drawing.scene.Pen;
import org.linaxis.drawing.scene.Spot;
import org.linaxis.drawing.view.Posture;
import org.linaxis.engine.parts.BallScrew;
import org.linaxis.engine.parts.Bearing;
import org.linaxis.engine.parts.Screw;
import org.linaxis.engine.parts.TrapezoidalScrew;
import org.linaxis.kinds.Sizes;

/** The screw with its thread and journals. Sizes across the axis are in screw diameters. */
final class ScrewSymbol {
    private static final double JOURNAL = 0.33;
    private static final double CREST = 0.5;
    private static final double ROOT = 0.37;

    private ScrewSymbol() {}

    static void draw(Subject subject, Pencil blank, boolean withSpans) {
        Sheet sheet = blank.sheet();
        double left = sheet.u(0);
        double right = sheet.u(subject.lengths().screw());
        Optional<Screw> found = subject.axis().optionalScrew();
        if (found.isEmpty()) {
            blank.rectangle(Pen.HIDDEN, left, -CREST, right, CREST);
            return;
        }
        Pencil pencil = blank.of(found.get());
        double from = left;
        double to = right;
        for (Bearing bearing : subject.axis().bearings()) {
            double position = Sizes.position(bearing, Double.NaN);
            double shoulder = BearingSymbol.halfWidth(bearing, pencil) + 2;
            if (position <= subject.lengths().strokeStart()) {
                from = Math.max(from, sheet.u(position) + shoulder);
            } else if (position >= subject.lengths().strokeEnd()) {
                to = Math.min(to, sheet.u(position) - shoulder);
            }
        }
        pencil.cylinder(Ink.STEEL, left, right, JOURNAL);
        if (from < to) {
            thread(subject, found.get(), pencil, from, to, withSpans);
        }
        double bore = Math.min(
                JOURNAL - 0.05,
                Sizes.positive(found.get(), Screw.BORE_DIAMETER, 0)
                        / subject.lengths().diameter()
                        / 2);
        if (bore > 0) {
            pencil.lines(
                    Pen.line(Ink.LINE, 0.8).dashed(Pen.Dash.HIDDEN),
                    List.of(new double[] {left, -bore, right, -bore}, new double[] {left, bore, right, bore}));
        }
        pencil.spot(Spot.Role.PART, left, -CREST, right, CREST);
        pencil.spot(Spot.Role.SCREW_END, right - 4, -CREST, right + 5, CREST);
    }

    private static void thread(Subject subject, Screw screw, Pencil pencil, double from, double to, boolean withSpans) {
        Sheet sheet = pencil.sheet();
        boolean ball = screw instanceof BallScrew;
        // Turns that would be too close to tell apart are drawn wider than they are.
        double real = (screw instanceof TrapezoidalScrew sliding
                        ? Sizes.positive(sliding, TrapezoidalScrew.PITCH, 0)
                        : Sizes.positive(screw, Screw.LEAD, 0))
                * sheet.zoom();
        double pitch = Sizes.clamp(real, Math.max(6, 0.5 * pencil.unit()), 1.2 * pencil.unit());
        int turns = (int) Math.max(1, Math.round((to - from) / pitch));
        pitch = (to - from) / turns;
        int first = (int) Sizes.clamp((sheet.first() - from) / pitch - 2, 0, turns);
        int last = (int) Sizes.clamp((sheet.last() - from) / pitch + 2, first, turns);
        if (first == last) {
            return;
        }
        double start = from + first * pitch;
        double[] outline = outline(groove(ball, pencil.unit()), start, pitch, last - first);
        pencil.polygon(Pen.fill(Ink.STEEL), outline);
        pencil.rectangle(Pen.fill(Ink.STEEL_LIGHT), start, -0.28, from + last * pitch, -0.08);
        if (withSpans) {
            for (Posture.FreeSpan span : subject.longSpans()) {
                double spanFrom = Math.max(from, sheet.u(span.from()));
                double spanTo = Math.min(to, sheet.u(span.to()));
                if (spanFrom < spanTo) {
                    pencil.rectangle(Pen.fill(Ink.LONG_SPAN), spanFrom, -ROOT, spanTo, ROOT);
                }
            }
        }
        List<double[]> helix = new ArrayList<>();
        for (int turn = first; turn < last; turn++) {
            double u = from + turn * pitch;
            helix.add(new double[] {u + 0.05 * pitch, -CREST, u + 0.45 * pitch, CREST});
            if (pitch >= 9) {
                helix.add(new double[] {u + 0.55 * pitch, -CREST, u + 0.95 * pitch, CREST});
            }
        }
        pencil.lines(Pen.line(Ink.THIN, 0.6), helix);
        pencil.polygon(Pen.line(Ink.LINE, 0.9), outline);
    }

    /** The corners of a groove, in shares of the pitch and in diameters. Detail too fine to see is left out: it is slow to paint. */
    private static double[] groove(boolean ball, double diameter) {
        if (diameter < 13) {
            return new double[0];
        }
        if (!ball) {
            return new double[] {0.05, CREST, 0.17, ROOT, 0.43, ROOT, 0.55, CREST};
        }
        return diameter < 28
                ? new double[] {0.05, CREST, 0.19, ROOT + 0.01, 0.41, ROOT + 0.01, 0.55, CREST}
                : new double[] {0.05, CREST, 0.12, 0.41, 0.3, ROOT, 0.48, 0.41, 0.55, CREST};
    }

    /** The silhouette of some turns: a groove at the top lies half a turn before the one at the bottom. */
    private static double[] outline(double[] groove, double start, double pitch, int turns) {
        DoubleStream.Builder points = DoubleStream.builder().add(start).add(-CREST);
        double end = start + turns * pitch;
        for (int turn = 0; turn < turns; turn++) {
            for (int i = 0; i < groove.length; i += 2) {
                points.add(start + (turn + groove[i]) * pitch).add(-groove[i + 1]);
            }
        }
        points.add(end).add(-CREST).add(end).add(CREST);
        for (int turn = 0; turn < turns; turn++) {
            for (int i = 0; i < groove.length; i += 2) {
                points.add(end - (turn + groove[i]) * pitch).add(groove[i + 1]);
            }
        }
        return points.add(start).add(CREST).build().toArray();
    }
}
