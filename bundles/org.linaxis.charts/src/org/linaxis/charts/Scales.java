package org.linaxis.charts;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.linaxis.engine.units.Numbers;

/** Number axes, whose ticks read like every other number in the product. */
final class Scales {
    private static final int TICK_DIGITS = 7;

    /** Values that differ by less than this share of their size count as one. */
    private static final double FLAT = 1e-6;

    private Scales() {}

    static ValueAxis of(Variable variable, Look look) {
        if (variable.range() == Variable.Range.LOGARITHMIC) {
            return look.styled(new Decades(), variable);
        }
        NumberAxis axis = new NumberAxis();
        axis.setAutoRangeIncludesZero(variable.range() == Variable.Range.FROM_ZERO);
        axis.setNumberFormatOverride(new TickFormat());
        // The padding sets how close the ticks may come.
        axis.setTickLabelInsets(new RectangleInsets(4, 5, 6, 5));
        return look.styled(axis, variable);
    }

    /**
     * An axis over these values, with a share of their span to spare at each end. The library's own choice of range
     * fails on a figure that never changes.
     */
    static ValueAxis over(DoubleStream values, double spare, Variable variable, Look look) {
        boolean logarithmic = variable.range() == Variable.Range.LOGARITHMIC;
        boolean fromZero = variable.range() == Variable.Range.FROM_ZERO;
        DoubleSummaryStatistics all = values.filter(variable::shows)
                .map(value -> logarithmic ? Math.log10(value) : value)
                .summaryStatistics();
        boolean restsOnZero = fromZero && all.getMin() > 0;
        if (fromZero || all.getCount() == 0) {
            all.accept(0);
        }
        double size = Math.max(-all.getMin(), all.getMax());
        double span = all.getMax() - all.getMin();
        double margin = span > FLAT * size ? spare * span : logarithmic || size == 0 ? 1 : size / 10;
        double low = restsOnZero ? 0 : all.getMin() - margin;
        double high = all.getMax() + margin;
        ValueAxis axis = of(variable, look);
        axis.setRange(logarithmic ? Math.pow(10, low) : low, logarithmic ? Math.pow(10, high) : high);
        return axis;
    }

    /** Puts the zeros of two axes on one line, so that a sign can be read at a glance. */
    static void alignZeros(ValueAxis left, ValueAxis right) {
        List<ValueAxis> both = List.of(left, right);
        double below = both.stream()
                .mapToDouble(axis -> -axis.getLowerBound() / reach(axis))
                .max()
                .orElseThrow();
        double above = both.stream()
                .mapToDouble(axis -> axis.getUpperBound() / reach(axis))
                .max()
                .orElseThrow();
        both.forEach(axis -> axis.setRange(-below * reach(axis), above * reach(axis)));
    }

    private static double reach(ValueAxis axis) {
        return Math.max(-axis.getLowerBound(), axis.getUpperBound());
    }

    private static String tick(double value) {
        return Numbers.format(value, "", TICK_DIGITS);
    }

    @NonNullByDefault({})
    private static final class TickFormat extends NumberFormat {
        private static final long serialVersionUID = 1;

        @Override
        public StringBuffer format(double number, StringBuffer out, FieldPosition position) {
            // The library adds up steps, so a tick at zero may miss it by a rounding error.
            return out.append(tick(Math.abs(number) < 1e-12 ? 0 : number));
        }

        @Override
        public StringBuffer format(long number, StringBuffer out, FieldPosition position) {
            return out.append(tick(number));
        }

        @Override
        public Number parse(String source, ParsePosition position) {
            throw new UnsupportedOperationException("ticks are only written");
        }
    }

    /** Ticks at 1, 2 and 5 of each decade, or fewer where there are many decades. */
    @NonNullByDefault({})
    private static final class Decades extends LogAxis {
        private static final long serialVersionUID = 1;

        @Override
        public List<NumberTick> refreshTicks(
                Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            boolean level = RectangleEdge.isTopOrBottom(edge);
            TextAnchor side = edge == RectangleEdge.LEFT ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
            double low = Math.log10(getLowerBound());
            double high = Math.log10(getUpperBound());
            double perDecade = (level ? area.getWidth() / 3 : area.getHeight()) / (high - low);
            int[] steps = perDecade > 300
                    ? new int[] {1, 2, 3, 4, 5, 6, 7, 8, 9}
                    : perDecade > 45 ? new int[] {1, 2, 5} : new int[] {1};
            List<NumberTick> ticks = new ArrayList<>();
            for (double decade = Math.floor(low);
                    decade <= high && perDecade > 0;
                    decade += Math.ceil(14 / perDecade)) {
                for (int step : steps) {
                    double value = step * Math.pow(10, decade);
                    if (getRange().contains(value)) {
                        ticks.add(new NumberTick(
                                value, tick(value), level ? TextAnchor.TOP_CENTER : side, TextAnchor.CENTER, 0));
                    }
                }
            }
            return ticks;
        }
    }
}
