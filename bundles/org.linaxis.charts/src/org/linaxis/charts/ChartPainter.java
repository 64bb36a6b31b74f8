package org.linaxis.charts;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.entity.CategoryItemEntity;
import org.jfree.chart.entity.XYItemEntity;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.linaxis.drawing.scene.Ink;
import org.linaxis.drawing.scene.Theme;

/** Paints charts. Sizes are in pixels at 100 %: the lettering suits 400 to 900 by 200 to 500. */
public final class ChartPainter {
    /** Where a point was painted. */
    public record Place(Rectangle2D area, Series series, Series.Point point) {}

    /** A chart as pixels, with the places of its points in the size that was asked for. */
    public record Picture(BufferedImage image, List<Place> places) {}

    /** Below this height an upright label would run into the title. */
    private static final int LEAST_FOR_LABELS = 215;

    private ChartPainter() {}

    public static void paint(Chart chart, Theme theme, Graphics2D graphics, double width, double height) {
        build(chart, new Look(theme), width, height).draw(graphics, new Rectangle2D.Double(0, 0, width, height));
    }

    /** With {@code zoom} pixels of the image for each of the chart. */
    public static Picture picture(Chart chart, Theme theme, int width, int height, double zoom) {
        BufferedImage image = new BufferedImage(
                (int) Math.max(1, Math.round(width * zoom)),
                (int) Math.max(1, Math.round(height * zoom)),
                BufferedImage.TYPE_INT_RGB);
        ChartRenderingInfo info = new ChartRenderingInfo();
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.scale(zoom, zoom);
            build(chart, new Look(theme), width, height)
                    .draw(graphics, new Rectangle2D.Double(0, 0, width, height), info);
        } finally {
            graphics.dispose();
        }
        return new Picture(image, places(chart, info));
    }

    private static List<Place> places(Chart chart, ChartRenderingInfo info) {
        List<List<Series.Point>> points =
                chart.series().stream().map(one -> Plots.placed(chart, one)).toList();
        List<Place> places = new ArrayList<>();
        for (Object entity : info.getEntityCollection().getEntities()) {
            if (entity instanceof XYItemEntity item && item.getDataset().getSeriesKey(0) instanceof Plots.Key key) {
                places.add(new Place(
                        item.getArea().getBounds2D(),
                        chart.series().get(key.index()),
                        points.get(key.index()).get(item.getItem())));
            } else if (entity instanceof CategoryItemEntity bar
                    && bar.getRowKey() instanceof Plots.Key row
                    && bar.getColumnKey() instanceof Plots.Key column) {
                Series series = chart.series().get(row.index());
                places.add(new Place(
                        bar.getArea().getBounds2D(), series, series.points().get(column.index())));
            }
        }
        return places;
    }

    private static Chart withBareUnits(Chart chart) {
        return new Chart(
                chart.title(),
                chart.x(),
                bare(chart.y()),
                chart.right().map(ChartPainter::bare),
                chart.series(),
                chart.note());
    }

    private static Variable bare(Variable variable) {
        return variable.unit().isEmpty() ? variable : new Variable(variable.unit(), "", variable.range());
    }

    private static JFreeChart build(Chart chart, Look look, double width, double height) {
        JFreeChart built = new JFreeChart(
                null, Look.TITLE, Plots.of(height < LEAST_FOR_LABELS ? withBareUnits(chart) : chart, look), true);
        built.setBackgroundPaint(look.colour(Ink.PAPER));
        built.setPadding(new RectangleInsets(4, 4, 2, 2));
        built.getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        built.setTextAntiAlias(true);
        if (!chart.title().isEmpty()) {
            TextTitle title = new TextTitle(Text.plain(chart.title()), Look.TITLE);
            title.setPaint(look.colour(Ink.TEXT));
            title.setHorizontalAlignment(HorizontalAlignment.LEFT);
            title.setTextAlignment(HorizontalAlignment.LEFT);
            title.setMaximumLinesToDisplay(2);
            title.setPadding(2, 4, 4, 4);
            built.setTitle(title);
        }
        LegendTitle legend = built.getLegend();
        // A flat chart has width to spare, and no height.
        legend.setPosition(width > 3 * height && width > 700 ? RectangleEdge.RIGHT : RectangleEdge.BOTTOM);
        legend.setBackgroundPaint(null);
        legend.setItemFont(Look.SMALL);
        legend.setItemPaint(look.colour(Ink.TEXT));
        legend.setItemLabelPadding(new RectangleInsets(1, 3, 1, 10));
        return built;
    }
}
