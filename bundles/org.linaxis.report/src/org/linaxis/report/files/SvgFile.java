package org.linaxis.report.files;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.linaxis.charts.Text;
import org.linaxis.drawing.paint.SvgWriter;
import org.linaxis.drawing.scene.Ink;
import org.linaxis.drawing.scene.Scene;
import org.linaxis.drawing.scene.Theme;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.report.Progress;
import org.linaxis.report.Report;
import org.linaxis.report.facts.Drawings;
import org.linaxis.report.facts.Standing;

/** Writes the drawings of all axes, one below another, as one SVG file. */
public final class SvgFile {
    private static final int HEAD = 58;
    private static final int GAP = 16;

    private SvgFile() {}

    public static void write(Report report, OutputStream stream, Progress progress) throws IOException {
        List<AxisResult> axes = report.results().axes();
        List<String> drawings = new ArrayList<>();
        long height = HEAD;
        long width = Drawings.WIDTH;
        for (AxisResult axis : axes) {
            progress.at(drawings.size(), axes.size(), axis.name());
            Scene scene = Drawings.of(axis, report.units());
            drawings.add("<g transform=\"translate(0 " + height + ")\">\n<path d=\"M0 -" + GAP / 2 + "H"
                    + Drawings.WIDTH + "\" stroke=\"" + Markup.colour(Ink.STEEL) + "\"/>\n"
                    + SvgWriter.write(scene, Theme.LIGHT, axis.name()) + "</g>\n");
            height += (long) Math.ceil(scene.height()) + GAP;
            width = Math.max(width, (long) Math.ceil(scene.width()));
        }
        try (Writer out = new OutputStreamWriter(stream, StandardCharsets.UTF_8)) {
            out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
                    + width + "\" height=\"" + height + "\" viewBox=\"0 0 " + width + " " + height
                    + "\" font-family=\"DejaVu Sans, Verdana, sans-serif\">\n");
            out.write("<title>" + Markup.escape(Text.plain(report.title()))
                    + "</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
            out.write(text(
                    20,
                    14,
                    Ink.TEXT,
                    Text.brief(report.title(), 50) + " · "
                            + Standing.of(report.results()).words()));
            out.write(text(
                    34,
                    9,
                    Ink.MUTED,
                    Text.brief(report.source().name(), 40) + " · " + report.date() + " · SHA-256 "
                            + report.source().sha256()));
            out.write(text(
                    45,
                    8,
                    Ink.WARNING,
                    axes.isEmpty()
                            ? "The machine has no axis."
                            : report.source().caveat()));
            for (String drawing : drawings) {
                out.write(drawing);
            }
            out.write("</svg>\n");
        }
    }

    private static String text(int baseline, int size, Ink ink, String text) {
        return "<text x=\"10\" y=\"" + baseline + "\" font-size=\"" + size + "\" fill=\"" + Markup.colour(ink) + "\">"
                + Markup.escape(Text.plain(text)) + "</text>\n";
    }
}
