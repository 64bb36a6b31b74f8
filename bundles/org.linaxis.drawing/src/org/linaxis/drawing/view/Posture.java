package org.linaxis.drawing.view;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linaxis.calc.shaft.layout.Place;
import org.linaxis.calc.shaft.layout.Pose;
import org.linaxis.calc.shaft.sweep.Profile;
import org.linaxis.calc.shaft.view.ShaftView;
import org.linaxis.engine.Figure;
import org.linaxis.engine.Message;
import org.linaxis.engine.Part;
import org.linaxis.engine.Quantity;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.StationarySupport;
import org.linaxis.engine.parts.Support;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.engine.snapshot.PartType;
import org.linaxis.kinds.Lengths;
import org.linaxis.kinds.Sizes;

/** An axis with its carriage at one position, and its supports where the moves so far have left them. */
public final class Posture {
    private static final int SAMPLES = 400;

    private final Axis axis;
    private final Lengths lengths;
    private final Optional<ShaftView> shaft;
    private final Pose pose;

    /**
     * Where one support stands.
     *
     * @param left whether it is the left one of a pair
     * @param away whether it has made way for the nut
     */
    public record Seat(String path, boolean left, double position, boolean away) {}

    /** A free span that is longer than its limit, all in mm. */
    public record FreeSpan(double from, double to, double limit) {}

    /** A deflection along the screw, its greatest being 1 toward the bed or -1 away from it. */
    public record Curve(double[] positions, double[] shape, Message caption) {}

    private Posture(Axis axis, Lengths lengths, Optional<ShaftView> shaft, Pose pose) {
        this.axis = axis;
        this.lengths = lengths;
        this.shaft = shaft;
        this.pose = pose;
    }

    /** After a straight move from the start of the stroke. Without a position the nut is a third of the way along. */
    public static Posture of(Axis axis, OptionalDouble position) {
        Lengths lengths = Lengths.of(axis);
        double nut =
                lengths.inStroke(position.orElse(Math.rint((2 * lengths.strokeStart() + lengths.strokeEnd()) / 3)));
        Optional<ShaftView> shaft =
                isDrawable(axis) && axis.hasStrokeStart() && axis.hasStroke() ? ShaftView.of(axis) : Optional.empty();
        return new Posture(axis, lengths, shaft, shaft.map(view -> view.at(nut)).orElse(new Pose(nut, List.of())));
    }

    /** The beam is spared figures that are out of range, which the engine refuses anyway. */
    private static boolean isDrawable(Axis axis) {
        return Stream.of(
                        Stream.of(axis),
                        axis.optionalScrew().stream(),
                        axis.optionalNut().stream(),
                        axis.bearings().stream(),
                        axis.supports().stream())
                .<Part>flatMap(parts -> parts)
                .allMatch(part -> part.draft().values().entrySet().stream()
                        .allMatch(entry -> !(entry.getValue() instanceof Double value)
                                || Math.abs(value) < 1e9
                                        && PartType.of(part)
                                                .attribute(entry.getKey())
                                                .objection(value)
                                                .isEmpty()));
    }

    /** After the carriage has moved on: rod and rope supports stay until it pushes or tows them. */
    public Posture movedTo(double position) {
        double nut = lengths.inStroke(position);
        return in(shaft.map(view -> view.move(pose, nut)).orElse(new Pose(nut, List.of())));
    }

    /** At a position that a result has named: if something is worst there, with the supports in that worst state. */
    public Posture jumpedTo(double position) {
        return shaft.stream()
                .flatMap(view -> Stream.<Supplier<Optional<Profile>>>of(
                        view::criticalSpeed, view::bucklingLoad, view::sag, view::longestSpan))
                .flatMap(profile -> profile.get().stream())
                .map(Profile::pose)
                .filter(worst -> Math.abs(worst.nut() - position) < 1e-3)
                .findFirst()
                .map(this::in)
                .orElseGet(() -> movedTo(position));
    }

    /** In the state in which what an overlay shows is worst, where that is known. */
    public Posture atWorst(Overlay overlay) {
        return shaft.flatMap(view -> switch (overlay) {
                    case SAG -> view.sag();
                    case WHIRL -> view.criticalSpeed();
                    case BUCKLING -> view.bucklingLoad();
                    case NONE -> Optional.<Profile>empty();
                })
                .map(profile -> in(profile.pose()))
                .orElse(this);
    }

    /** The same axis after an edit. The supports keep their places unless the edit bears on them. */
    public Posture edited(Axis changed, OptionalDouble position) {
        Posture fresh = of(changed, position);
        boolean alike = lengths.equals(fresh.lengths)
                && shaft.isPresent()
                && Stream.of(Axis.SUPPORTS, Axis.BEARINGS)
                        .allMatch(slot -> axis.draft()
                                .children(slot)
                                .equals(changed.draft().children(slot)));
        return alike ? fresh.in(pose).movedTo(fresh.nut()) : fresh;
    }

    private Posture in(Pose other) {
        return new Posture(axis, lengths, shaft, other);
    }

    public Axis axis() {
        return axis;
    }

    public Lengths lengths() {
        return lengths;
    }

    /** The nut's centre, in mm. */
    public double nut() {
        return pose.nut();
    }

    public List<Seat> seats() {
        return axis.supports().stream()
                .flatMap(support -> seats(support).stream())
                .toList();
    }

    /** One seat, or those of a pair, the left first. */
    public List<Seat> seats(Support support) {
        String path = support.path();
        if (support instanceof StationarySupport standing) {
            double position = Sizes.position(support, lengths.screw() / 2);
            return List.of(new Seat(
                    path,
                    false,
                    position,
                    Math.abs(nut() - position) < Sizes.of(standing, StationarySupport.CLEARANCE, lengths.carriage())));
        }
        int device = axis.supports().stream().map(Part::path).toList().indexOf(path);
        List<Seat> seats = pose.places().stream()
                .filter(place -> place.device() == device)
                .map(place -> new Seat(path, place.side() == Place.Side.LEFT, place.position(), false))
                .toList();
        // While the axis lacks what the motion needs, a pair is shown halfway to the ends.
        return seats.size() == 2
                ? seats
                : List.of(
                        new Seat(path, true, nut() / 2, false),
                        new Seat(path, false, (nut() + lengths.screw()) / 2, false));
    }

    public List<FreeSpan> longSpans(AxisResult result) {
        double limit = result.value("slenderness.maxLength").map(Figure::value).orElse(0.0);
        return shaft.stream()
                .flatMap(view -> view.freeSpans(pose, result).stream())
                .filter(ShaftView.FreeSpan::tooLong)
                .map(span -> new FreeSpan(span.from(), span.to(), limit))
                .toList();
    }

    public Optional<Curve> curve(Overlay overlay) {
        return shaft.flatMap(view -> switch (overlay) {
                    case SAG ->
                        view.sagLine(pose)
                                .map(line -> sampled(
                                        line,
                                        peak -> Message.of(
                                                "up to {}",
                                                Quantity.of(peak, "mm").digits(3))));
                    case WHIRL ->
                        view.whirlShape(pose)
                                .map(line -> sampled(
                                        line,
                                        peak -> view.criticalSpeed(pose)
                                                .map(speed -> Message.of("critical at {}", Quantity.of(speed, "1/min")))
                                                .orElse(Message.of("first mode"))));
                    case BUCKLING ->
                        view.bucklingShape(pose)
                                .map(line -> sampled(line, peak -> Message.of("weaker side of the nut")));
                    case NONE -> Optional.<Curve>empty();
                })
                .filter(curve -> Arrays.stream(curve.shape()).allMatch(Double::isFinite));
    }

    private Curve sampled(DoubleUnaryOperator line, DoubleFunction<Message> caption) {
        double[] positions = IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> lengths.screw() * i / SAMPLES)
                .toArray();
        double[] values = Arrays.stream(positions).map(line).toArray();
        double peak = Arrays.stream(values).map(Math::abs).max().orElse(0);
        // The sag of an upright screw is rounding, and must not be blown up into a shape.
        boolean straight = peak < 1e-9;
        return new Curve(
                positions,
                Arrays.stream(values).map(value -> straight ? 0 : value / peak).toArray(),
                caption.apply(straight ? 0 : peak));
    }
}
