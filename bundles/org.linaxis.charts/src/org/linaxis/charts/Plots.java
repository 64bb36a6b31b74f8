package org.linaxis.charts;

import java.awt.BasicStroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.xy.DefaultXYDataset;
import org.linaxis.drawing.scene.Ink;
import org.linaxis.engine.units.Numbers;

/** Turns a chart's data into a plot of the library. */
final class Plots {
    private static final int LONGEST_NAME = 70;

    /** Tells series or categories of the same name apart, and leads back from the plot to the chart. */
    record Key(int index, String name) implements Comparable<Key> {
        @Override
        @NonNullByDefault({})
        public int compareTo(Key other) {
            return Integer.compare(index, other.index);
        }

        @Override
        public String toString() {
            return Text.brief(name, LONGEST_NAME);
        }
    }

    private Plots() {}

    static Plot of(Chart chart, Look look) {
        Plot plot = chart.hasBars() ? bars(chart, look) : lines(chart, look);
        look.style(plot);
        return plot;
    }

    private static Plot lines(Chart chart, Look look) {
        boolean scatter = chart.series().stream().anyMatch(one -> one.style() == Series.Style.DOTS);
        ValueAxis x = Scales.over(
                chart.series().stream().flatMap(one -> one.points().stream()).mapToDouble(Series.Point::x),
                scatter ? 0.04 : 0.02,
                chart.x(),
                look);
        XYPlot plot = new XYPlot(null, x, yAxis(chart, false, look), null);
        chart.right().ifPresent(right -> plot.setRangeAxis(1, yAxis(chart, true, look)));
        for (int i = 0; i < chart.series().size(); i++) {
            Series series = chart.series().get(i);
            List<Series.Point> points = placed(chart, series);
            DefaultXYDataset data = new DefaultXYDataset();
            data.addSeries(new Key(i, series.name()), new double[][] {
                points.stream().mapToDouble(Series.Point::x).toArray(),
                points.stream()
                        .mapToDouble(point -> chart.y(series).shows(point.y()) ? point.y() : Double.NaN)
                        .toArray()
            });
            plot.setDataset(i, data);
            plot.setRenderer(i, renderer(series, look.colour(chart, i), look));
            plot.mapDatasetToRangeAxis(i, series.right() && chart.right().isPresent() ? 1 : 0);
        }
        if (chart.y().range() == Variable.Range.FROM_ZERO
                && chart.right()
                        .filter(right -> right.range() == chart.y().range())
                        .isPresent()) {
            Scales.alignZeros(plot.getRangeAxis(0), plot.getRangeAxis(1));
        }
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setDomainGridlinePaint(look.colour(Ink.GRID));
        plot.setDomainGridlineStroke(Look.HAIR);
        plot.setRangeGridlinePaint(look.colour(Ink.GRID));
        plot.setRangeGridlineStroke(Look.HAIR);
        return plot;
    }

    private static ValueAxis yAxis(Chart chart, boolean right, Look look) {
        return Scales.over(
                chart.series().stream()
                        .filter(one -> chart.right().isEmpty() || one.right() == right)
                        .flatMap(one -> one.points().stream())
                        .mapToDouble(Series.Point::y),
                0.06,
                right ? chart.right().orElseThrow() : chart.y(),
                look);
    }

    /** The points that have a place on the x axis, in the order in which the plot holds them. */
    static List<Series.Point> placed(Chart chart, Series series) {
        return series.points().stream()
                .filter(point -> chart.x().shows(point.x()))
                .toList();
    }

    private static XYLineAndShapeRenderer renderer(Series series, java.awt.Color colour, Look look) {
        boolean line = series.style() == Series.Style.LINE || series.style() == Series.Style.DASHED;
        boolean ring = series.style() == Series.Style.MARKS;
        float[] dashes = series.style() == Series.Style.DASHED ? new float[] {6, 4} : null;
        double radius = ring ? 5 : 3.5;
        XYLineAndShapeRenderer renderer =
                new XYLineAndShapeRenderer(line, !line || series.points().size() == 1);
        renderer.setSeriesPaint(0, colour);
        renderer.setSeriesStroke(
                0,
                new BasicStroke(
                        dashes == null ? 1.8f : 1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        renderer.setSeriesShape(0, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
        renderer.setSeriesShapesFilled(0, !ring);
        renderer.setUseOutlinePaint(true);
        renderer.setSeriesOutlinePaint(0, ring ? colour : look.colour(Ink.PAPER));
        renderer.setSeriesOutlineStroke(0, ring ? new BasicStroke(1.8f) : Look.HAIR);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setLegendLine(new Line2D.Double(-8, 0, 8, 0));
        renderer.setSeriesVisibleInLegend(0, !series.name().isEmpty());
        return renderer;
    }

    private static Plot bars(Chart chart, Look look) {
        DefaultCategoryDataset data = new DefaultCategoryDataset();
        BarRenderer renderer = new BarRenderer();
        for (int i = 0; i < chart.series().size(); i++) {
            Series series = chart.series().get(i);
            for (int j = 0; j < series.points().size(); j++) {
                Series.Point point = series.points().get(j);
                Double value = chart.y().shows(point.y()) ? Double.valueOf(point.y()) : null;
                data.addValue(value, new Key(i, series.name()), new Key(j, point.label()));
            }
            renderer.setSeriesPaint(i, look.colour(chart, i));
            renderer.setSeriesVisibleInLegend(i, !series.name().isEmpty());
        }
        renderer.setBarPainter(new StandardBarPainter());
        renderer.setShadowVisible(false);
        renderer.setMaximumBarWidth(0.12);
        renderer.setItemMargin(0.06);
        renderer.setDefaultItemLabelGenerator(new BarValues());
        renderer.setDefaultItemLabelsVisible(data.getRowCount() * data.getColumnCount() <= 12);
        renderer.setDefaultItemLabelFont(Look.SMALL);
        renderer.setDefaultItemLabelPaint(look.colour(Ink.TEXT));
        CategoryAxis x = look.styled(new CategoryAxis(), chart.x());
        x.setMaximumCategoryLabelLines(3);
        ValueAxis y = Scales.of(chart.y().fromZero(), look);
        y.setUpperMargin(0.12);
        y.setLowerMargin(0.12);
        CategoryPlot plot = new CategoryPlot(data, x, y, renderer);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setRangeGridlinePaint(look.colour(Ink.GRID));
        plot.setRangeGridlineStroke(Look.HAIR);
        return plot;
    }

    @NonNullByDefault({})
    private static final class BarValues extends StandardCategoryItemLabelGenerator {
        private static final long serialVersionUID = 1;

        @Override
        public String generateLabel(CategoryDataset data, int row, int column) {
            Number value = data.getValue(row, column);
            return value == null ? null : Numbers.format(value.doubleValue());
        }
    }
}
