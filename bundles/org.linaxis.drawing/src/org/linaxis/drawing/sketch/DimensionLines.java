package org.linaxis.drawing.sketch;

import java.util.List;
import java.util.Optional;
import org.linaxis.drawing.scene.Box;
import org.linaxis.drawing.scene.Ink;
import org.linaxis.drawing.scene.Lettering;
import org.linaxis.drawing.scene.Pen;
import org.linaxis.drawing.scene.Shape;
import org.linaxis.drawing.scene.Spot;
import org.linaxis.kinds.Sizes;

/** Draws dimension lines with their arrowheads, extension lines and numbers. */
final class DimensionLines {
    private static final double ARROW = 8;
    private static final double BARB = 2;
    private static final double GRIP = 7;

    private final Sheet sheet;
    private final Pencil pencil;
    private final boolean interactive;

    DimensionLines(Sheet sheet, boolean interactive) {
        this.sheet = sheet;
        this.interactive = interactive;
        pencil = sheet.pencil("", 0);
    }

    /** How much room a row takes across the axis. */
    static double pitch(boolean upright) {
        return upright ? 48 : 19;
    }

    /** Draws rows beyond the edge of a view, and returns the v where they end. */
    double draw(List<List<Measures.Line>> rows, double edge) {
        double v = edge;
        for (List<Measures.Line> row : rows) {
            v += pitch(sheet.upright());
            for (Measures.Line line : row) {
                draw(line, edge, v - 3);
            }
        }
        return v;
    }

    private void draw(Measures.Line line, double edge, double v) {
        double from = sheet.u(Math.min(line.from(), line.to()));
        double to = sheet.u(Math.max(line.from(), line.to()));
        pencil.lines(
                Pen.THIN,
                List.of(new double[] {from, edge, from, v + 3}, new double[] {to, edge, to, v + 3}, new double[] {
                    from, v, to, v
                }));
        if (to - from >= 2 * ARROW + 2) {
            pencil.polygons(
                    Pen.fill(Ink.LINE),
                    List.of(
                            new double[] {from, v, from + ARROW, v - BARB, from + ARROW, v + BARB},
                            new double[] {to, v, to - ARROW, v - BARB, to - ARROW, v + BARB}));
        } else {
            // Oblique strokes stand in where arrowheads have no room.
            pencil.lines(Pen.EDGE, List.of(new double[] {from - 2.5, v + 2.5, from + 2.5, v - 2.5}, new double[] {
                to - 2.5, v + 2.5, to + 2.5, v - 2.5
            }));
        }
        if (to >= sheet.first() && from <= sheet.last()) {
            number(line, Math.max(from, sheet.first()), Math.min(to, sheet.last()), v);
        }
        for (int end = 0; interactive && end < line.grips().size(); end++) {
            grip(line, line.grips().get(end), end == 0 ? from : to, v);
        }
    }

    private void number(Measures.Line line, double from, double to, double v) {
        String captioned = (line.caption() + " " + line.number(sheet.units())).strip();
        boolean roomy = sheet.along(captioned, Lettering.PLAIN) + 8 < to - from;
        if (sheet.upright() && !line.caption().isEmpty() && to - from > 44) {
            double beside = v - 3 - sheet.across(line.caption(), Lettering.SMALL) / 2;
            sheet.label("", line.caption(), Lettering.SMALL, Ink.PAPER, (from + to) / 2 - 14 * sheet.y(1, 0), beside);
        }
        boolean alone = line.grips().isEmpty() && !line.caption().isEmpty();
        String text = !sheet.upright() && (roomy || alone) ? captioned : line.number(sheet.units());
        double half = sheet.along(text, Lettering.PLAIN) / 2;
        double[] places = 2 * half + 2 <= to - from
                ? new double[] {(from + to) / 2, from - half - 5, to + half + 5}
                : new double[] {from - half - 5, to + half + 5, (from + to) / 2};
        double beside = v - (sheet.upright() ? 3 : 1) - sheet.across(text, Lettering.PLAIN) / 2;
        for (double u : places) {
            Optional<Box> box = sheet.label("", text, Lettering.PLAIN, Ink.PAPER, u, beside);
            if (box.isPresent()) {
                sheet.addInFront(new Spot(
                        box.get().grown(2),
                        Spot.Role.DIMENSION,
                        line.dimension().path(),
                        line.dimension()));
                return;
            }
        }
    }

    /** A dimension across the axis, between two v, beside the given u. */
    void across(Measures.Line line, double u, double v0, double v1) {
        double at = u + 16;
        pencil.lines(
                Pen.THIN,
                List.of(new double[] {u + 2, v0, at + 3, v0}, new double[] {u + 2, v1, at + 3, v1}, new double[] {
                    at, v0, at, v1
                }));
        pencil.polygons(
                Pen.fill(Ink.LINE),
                List.of(
                        new double[] {at, v0, at - BARB, v0 + ARROW, at + BARB, v0 + ARROW},
                        new double[] {at, v1, at - BARB, v1 - ARROW, at + BARB, v1 - ARROW}));
        String text = line.number(sheet.units());
        double half = sheet.along(text, Lettering.PLAIN) / 2;
        // A number too long for the margin moves in from the sheet's edge, and breaks the line.
        double middle = Sizes.clamp(sheet.last() - half - 3, at, at + 3 + half);
        sheet.label("", text, Lettering.PLAIN, Ink.PAPER, middle, (v0 + v1) / 2)
                .ifPresent(box -> sheet.addInFront(new Spot(
                        box.grown(2), Spot.Role.DIMENSION, line.dimension().path(), line.dimension())));
    }

    private void grip(Measures.Line line, Spot.Role role, double u, double v) {
        if (role.isGrip()) {
            Box box = Box.around(sheet.x(u, v), sheet.y(u, v), GRIP, GRIP);
            sheet.addInFront(Shape.rectangle(box, new Pen(Ink.ACCENT, Ink.ACCENT_TINT, 1, Pen.Dash.SOLID)));
            sheet.addInFront(new Spot(box.grown(4), role, line.dimension().path()));
        }
    }
}
