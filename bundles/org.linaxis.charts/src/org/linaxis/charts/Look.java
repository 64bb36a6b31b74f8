package org.linaxis.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleInsets;
import org.linaxis.drawing.scene.Ink;
import org.linaxis.drawing.scene.Theme;

/** The fonts and colours that all charts share with the drawing. */
record Look(Theme theme) {
    static final Font PLAIN = load("DejaVuSans.ttf").deriveFont(11f);
    static final Font SMALL = PLAIN.deriveFont(10f);
    static final Font TITLE = load("DejaVuSans-Bold.ttf").deriveFont(Font.BOLD, 12f);
    static final BasicStroke HAIR = new BasicStroke(0.8f);

    private static final List<Ink> FAMILY =
            List.of(Ink.ACCENT, Ink.ROD, Ink.OVERLAY, Ink.WARNING, Ink.THIN, Ink.NOT_CHECKED);

    static {
        // Or a turned label would reach an SVG file as outlines, not as text.
        TextUtils.setUseDrawRotatedStringWorkaround(false);
    }

    Color colour(Ink ink) {
        return new Color(ink.rgb(theme));
    }

    Color colour(Chart chart, int index) {
        Ink own = chart.series().get(index).ink();
        long before = chart.series().stream()
                .limit(index)
                .filter(one -> one.ink() == Ink.NONE)
                .count();
        return colour(own == Ink.NONE ? FAMILY.get((int) (before % FAMILY.size())) : own);
    }

    <A extends Axis> A styled(A axis, Variable variable) {
        axis.setLabel(variable.heading().isEmpty() ? null : Text.plain(variable.heading()));
        axis.setLabelFont(PLAIN);
        axis.setLabelPaint(colour(Ink.TEXT));
        axis.setTickLabelFont(SMALL);
        axis.setTickLabelPaint(colour(Ink.MUTED));
        axis.setAxisLinePaint(colour(Ink.THIN));
        axis.setAxisLineStroke(HAIR);
        axis.setTickMarkPaint(colour(Ink.THIN));
        axis.setTickMarkStroke(HAIR);
        return axis;
    }

    void style(Plot plot) {
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setInsets(new RectangleInsets(6, 2, 0, 14));
        plot.setNoDataMessage("Nothing to show");
        plot.setNoDataMessageFont(PLAIN);
        plot.setNoDataMessagePaint(colour(Ink.MUTED));
    }

    private static Font load(String file) {
        try (InputStream in = Look.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + file)) {
            return Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException("the font " + file + " cannot be read", e);
        }
    }
}
