package org.linaxis.drawing.sketch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.linaxis.drawing.scene.Dimension;
import org.linaxis.drawing.scene.Spot;
import org.linaxis.drawing.view.Posture;
import org.linaxis.engine.AttributeKey;
import org.linaxis.engine.Key;
import org.linaxis.engine.Message;
import org.linaxis.engine.Part;
import org.linaxis.engine.Quantity;
import org.linaxis.engine.UnitSystem;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.ClutchSupportPair;
import org.linaxis.engine.parts.Element;
import org.linaxis.engine.parts.Guide;
import org.linaxis.engine.parts.RodSupportPair;
import org.linaxis.engine.parts.RopeSupportPair;
import org.linaxis.engine.parts.Screw;
import org.linaxis.engine.parts.StationarySupport;
import org.linaxis.engine.parts.Support;
import org.linaxis.engine.snapshot.Assumed;
import org.linaxis.engine.snapshot.PartType;
import org.linaxis.kinds.Kinds;
import org.linaxis.kinds.Lengths;
import org.linaxis.kinds.Sizes;

/** Chooses the dimensions of the two views, in rows from the view outward. */
final class Measures {
    private Measures() {}

    /**
     * One dimension line between two positions in mm.
     *
     * @param caption what stands before the number, where there is room
     * @param grips the handles at its two ends; {@code DIMENSION} is none
     */
    record Line(Dimension dimension, double from, double to, String caption, boolean assumed, List<Spot.Role> grips) {
        Line gripped(Spot.Role start, Spot.Role end) {
            return new Line(dimension, from, to, caption, assumed, List.of(start, end));
        }

        String number(UnitSystem units) {
            return Double.isNaN(dimension.value())
                    ? "?"
                    : units.text(Quantity.of(dimension.value(), "mm").digits(5).bare()) + (assumed ? "*" : "");
        }
    }

    static List<List<Line>> side(Subject subject) {
        Axis axis = subject.axis();
        Lengths lengths = subject.lengths();
        List<List<Line>> rows = new ArrayList<>();
        for (Support support : axis.supports()) {
            rows.addAll(pair(subject, support));
        }
        if (subject.hasMover() || axis.hasStroke()) {
            rows.add(List.of(
                    line(axis, Axis.STROKE_START, "", 0, lengths.strokeStart()),
                    line(axis, Axis.STROKE, "Stroke", lengths.strokeStart(), lengths.strokeEnd())
                            .gripped(Spot.Role.STROKE_START, Spot.Role.STROKE_END)));
        }
        List<Line> stations = stations(axis);
        // Bearings at the very ends are dimensioned by the screw's length.
        if (stations.stream().anyMatch(line -> line.to() != 0 && line.to() != lengths.screw())) {
            rows.add(stations);
        }
        axis.optionalScrew()
                .ifPresent(screw -> rows.add(List.of(line(screw, Screw.LENGTH, "Screw", 0, lengths.screw())
                        .gripped(Spot.Role.DIMENSION, Spot.Role.SCREW_END))));
        return rows;
    }

    static List<List<Line>> top(Subject subject) {
        List<List<Line>> rows = new ArrayList<>();
        subject.axis().optionalGuide().ifPresent(guide -> {
            List<Double> offsets = GuideLayout.of(guide, subject.lengths()).offsets();
            double nut = subject.posture().nut();
            if (offsets.size() > 1) {
                rows.add(List.of(
                        line(guide, Guide.BLOCK_SPACING, "Blocks", nut + offsets.get(0), nut - offsets.get(0))));
            }
            Line rails = line(guide, Guide.LENGTH, "Guide", subject.guideStart(), subject.guideEnd())
                    .gripped(Spot.Role.GUIDE_START, Spot.Role.GUIDE_END);
            rows.add(
                    subject.guideStart() > 0
                            ? List.of(rails, line(guide, Guide.START, "", 0, subject.guideStart()))
                            : List.of(rails));
        });
        return rows;
    }

    /** A chain from the screw's left end through the bearings and the stationary supports. */
    private static List<Line> stations(Axis axis) {
        List<Element> parts = Stream.<Element>concat(
                        axis.bearings().stream(), axis.supports(StationarySupport.class).stream())
                .sorted(Comparator.comparingDouble(part -> Sizes.position(part, 0)))
                .toList();
        List<Line> lines = new ArrayList<>();
        double last = 0;
        for (Element part : parts) {
            AttributeKey<?, Double> key = Kinds.of(part).position().orElseThrow();
            double position = Sizes.position(part, 0);
            String label = (last == 0 ? "Position of " : "Distance to ") + Message.inSentence(Captions.name(part));
            Dimension dimension = new Dimension(label, part.path(), key, Sizes.position(part, Double.NaN) - last, last);
            if (position != last) {
                lines.add(new Line(dimension, last, position, "", isAssumed(part, key), List.of()));
            }
            last = position;
        }
        return lines;
    }

    private static List<List<Line>> pair(Subject subject, Support support) {
        List<Posture.Seat> seats = subject.posture().seats(support);
        if (seats.size() != 2) {
            return List.of();
        }
        double nut = subject.posture().nut();
        double left = seats.get(0).position();
        double right = seats.get(1).position();
        double screw = subject.lengths().screw();
        if (support instanceof RodSupportPair rod) {
            return List.of(List.of(line(rod, RodSupportPair.ROD_LENGTH, "Rod", left, right)));
        }
        if (support instanceof RopeSupportPair ropes) {
            return List.of(
                    List.of(reach(ropes, RopeSupportPair.ROPE_LENGTH, "Rope", nut, nut - left > right - nut, screw)));
        }
        if (support instanceof ClutchSupportPair pair) {
            return List.of(
                    List.of(
                            line(
                                    pair,
                                    ClutchSupportPair.LEFT_STOP,
                                    "Stop",
                                    0,
                                    Sizes.of(pair, ClutchSupportPair.LEFT_STOP, 0)),
                            reach(pair, ClutchSupportPair.OFFSET, "Offset", nut, false, screw)),
                    List.of(line(
                            pair,
                            ClutchSupportPair.RIGHT_STOP,
                            "Stop",
                            0,
                            Sizes.of(pair, ClutchSupportPair.RIGHT_STOP, screw))));
        }
        return List.of();
    }

    /** How far from the nut a support can get, to scale even while it is nearer: on the side asked for, if there is room. */
    private static <P extends Part> Line reach(
            P support,
            AttributeKey<? super P, Double> attribute,
            String caption,
            double nut,
            boolean toLeft,
            double screw) {
        double length = Sizes.positive(support, attribute, screw / 4);
        boolean left = toLeft ? nut >= length : nut + length > screw;
        double from = Math.max(0, left ? nut - length : Math.min(nut, screw - length));
        return line(support, attribute, caption, from, from + length);
    }

    static <P extends Part> Line line(
            P part, AttributeKey<? super P, Double> attribute, String caption, double from, double to) {
        PartType type = PartType.of(part);
        String label = type.attribute(attribute.name()).label();
        String full =
                label.contains(" ") || part instanceof Axis ? label : type.label() + " " + Message.inSentence(label);
        return new Line(
                new Dimension(full, part.path(), attribute, Sizes.of(part, attribute, Double.NaN), 0),
                from,
                to,
                caption,
                isAssumed(part, attribute),
                List.of());
    }

    private static boolean isAssumed(Part part, Key<?> attribute) {
        return Assumed.names(part.draft()).contains(attribute.name());
    }
}
