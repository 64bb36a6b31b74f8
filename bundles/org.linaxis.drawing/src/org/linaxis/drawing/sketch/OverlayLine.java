package org.linaxis.drawing.sketch;

import org.linaxis.drawing.scene.Ink;
import org.linaxis.drawing.scene.Pen;
import org.linaxis.drawing.view.Overlay;

/** The sag line, whirl shape or buckling shape over the screw, at a height that can be seen. */
final class OverlayLine {
    /** Its greatest deflection as drawn, in screw diameters. */
    private static final double AMPLITUDE = 1.45;

    private static final double STEP = 4;

    private OverlayLine() {}

    static void draw(Subject subject, Pencil pencil) {
        subject.posture().curve(subject.view().overlay()).ifPresent(curve -> {
            Sheet sheet = pencil.sheet();
            double from = Math.max(sheet.first(), sheet.u(0));
            double to = Math.min(sheet.last(), sheet.u(subject.lengths().screw()));
            if (from >= to) {
                return;
            }
            int steps = (int) Math.ceil((to - from) / STEP);
            double[] line = new double[2 * steps + 2];
            double[] mirror = new double[line.length];
            Series shape = new Series(curve.positions(), curve.shape());
            for (int i = 0; i <= steps; i++) {
                line[2 * i] = from + (to - from) * i / steps;
                line[2 * i + 1] = AMPLITUDE * shape.at(sheet.position(line[2 * i]));
                mirror[2 * i] = line[2 * i];
                mirror[2 * i + 1] = -line[2 * i + 1];
            }
            pencil.line(Pen.line(Ink.PAPER, 4), line);
            pencil.line(Pen.line(Ink.OVERLAY, 2), line);
            if (subject.view().overlay() == Overlay.WHIRL) {
                pencil.line(Pen.line(Ink.OVERLAY, 1).dashed(Pen.Dash.HIDDEN), mirror);
            }
        });
    }

    static String legend(Subject subject) {
        Overlay overlay = subject.view().overlay();
        return "— " + overlay.label()
                + subject.posture()
                        .curve(overlay)
                        .map(curve -> ", exaggerated: " + subject.units().text(curve.caption()))
                        .orElse(": not calculated");
    }
}
