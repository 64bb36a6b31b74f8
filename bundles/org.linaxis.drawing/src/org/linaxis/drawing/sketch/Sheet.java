package org.linaxis.drawing.sketch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.linaxis.drawing.scene.Box;
import org.linaxis.drawing.scene.Ink;
import org.linaxis.drawing.scene.Lettering;
import org.linaxis.drawing.scene.Pen;
import org.linaxis.drawing.scene.Scale;
import org.linaxis.drawing.scene.Scene;
import org.linaxis.drawing.scene.Shape;
import org.linaxis.drawing.scene.Spot;
import org.linaxis.drawing.scene.TextMeasure;
import org.linaxis.engine.Finding;
import org.linaxis.engine.UnitSystem;
import org.linaxis.kinds.Sizes;

/**
 * Collects the shapes of a scene, and sees to it that no label covers another.
 * <p>
 * Symbols are laid out in pixels as if the axis were horizontal: u runs toward the screw's right end and v across it,
 * toward the machine's bed. The sheet turns them for an upright axis; text stays level.
 */
final class Sheet {
    /** How far beyond the sheet's edge, in pixels, a zoomed part is still drawn where it is. */
    private static final double BEYOND = 3000;

    private final Scale scale;
    private final TextMeasure measure;
    private final Box field;
    private final UnitSystem units;
    private final List<Shape> shapes = new ArrayList<>();
    private final List<Shape> front = new ArrayList<>();
    private final List<Spot> spots = new ArrayList<>();
    private final List<Spot> frontSpots = new ArrayList<>();
    private final List<Box> taken = new ArrayList<>();

    /** The field is the part of the scene that labels must stay in. */
    Sheet(Scale scale, TextMeasure measure, Box field, UnitSystem units) {
        this.scale = scale;
        this.measure = measure;
        this.field = field;
        this.units = units;
    }

    boolean upright() {
        return scale.direction().upright();
    }

    double zoom() {
        return scale.zoom();
    }

    TextMeasure measure() {
        return measure;
    }

    UnitSystem units() {
        return units;
    }

    /** The u of a position in mm. */
    double u(double position) {
        return Sizes.clamp(scale.direction().sign() * scale.pixel(position), first() - BEYOND, last() + BEYOND);
    }

    /** The position in mm of a u. */
    double position(double u) {
        return scale.position(x(u, 0), y(u, 0));
    }

    /** The least u in sight. */
    double first() {
        return upright() ? Math.min(y(field.top(), 0), y(field.bottom(), 0)) : field.left();
    }

    /** The greatest u in sight. */
    double last() {
        return first() + (upright() ? field.height() : field.width());
    }

    boolean inSight(double u) {
        return first() <= u && u <= last();
    }

    double x(double u, double v) {
        return upright() ? v : u;
    }

    double y(double u, double v) {
        return upright() ? scale.direction().sign() * u : v;
    }

    Box box(double u0, double v0, double u1, double v1) {
        return Box.between(x(u0, v0), y(u0, v0), x(u1, v1), y(u1, v1));
    }

    /** How far a text reaches along the axis. */
    double along(String text, Lettering lettering) {
        return upright() ? lettering.height() : measure.width(text, lettering);
    }

    /** How far a text reaches across the axis. */
    double across(String text, Lettering lettering) {
        return upright() ? measure.width(text, lettering) : lettering.height();
    }

    /** Draws for a part, in pixels, with v measured from a centre line. */
    Pencil pencil(String path, double centre) {
        return new Pencil(this, path, centre, 1);
    }

    void add(Shape shape) {
        shapes.add(shape);
    }

    /** Adds a shape that no line may cross. */
    void addInFront(Shape shape) {
        front.add(shape);
    }

    void add(Spot spot) {
        spots.add(spot);
    }

    void addInFront(Spot spot) {
        frontSpots.add(spot);
    }

    /** Claims a box for a label, if it is free and in sight. */
    boolean claim(Box box) {
        if (!field.contains(box) || taken.stream().anyMatch(box::overlaps)) {
            return false;
        }
        taken.add(box);
        return true;
    }

    /** Writes a text around a point, on a patch of the given ground, unless that place is taken. */
    Optional<Box> label(String path, String text, Lettering lettering, Ink ground, double u, double v) {
        Box box = Box.around(x(u, v), y(u, v), measure.width(text, lettering), lettering.height());
        if (text.isEmpty() || !claim(new Box(box.left() - 2, box.top(), box.right() + 2, box.bottom()))) {
            return Optional.empty();
        }
        if (ground != Ink.NONE) {
            front.add(Shape.rectangle(
                    new Box(box.left() - 2, box.top() + 1, box.right() + 2, box.bottom() - 1), Pen.fill(ground)));
        }
        front.add(new Shape.Text(path, box, text, lettering));
        return Optional.of(box);
    }

    Scene scene(double width, double height, Map<String, List<Finding>> findings) {
        return new Scene(
                width,
                height,
                scale,
                Stream.concat(shapes.stream(), front.stream()).toList(),
                Stream.concat(spots.stream(), frontSpots.stream()).toList(),
                findings);
    }
}
