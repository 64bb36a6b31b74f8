package org.linaxis.kinds.parts;

import java.util.List;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Message;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Carriage;
import org.linaxis.kinds.Guesses;
import org.linaxis.kinds.PartKind;
import org.linaxis.kinds.Site;
import org.linaxis.kinds.Sizes;
import org.linaxis.kinds.Tool;

/** The mass that the nut moves. */
public final class CarriageKind extends PartKind<Carriage> {
    public CarriageKind() {
        super(Carriage.class);
    }

    /** The usual length over a screw of this diameter, both in mm. */
    public static double typicalLength(double diameter) {
        return 80 + Guesses.size(4 * diameter);
    }

    public static double typicalWidth(double length) {
        return length + 40;
    }

    public static Draft typical(double mass, double length) {
        return Draft.of(Carriage.class)
                .assuming(Carriage.MASS, mass)
                .assuming(Carriage.LENGTH, length)
                .assuming(Carriage.WIDTH, typicalWidth(length));
    }

    /** The carriage that the palette gives an axis. */
    public static Draft starter(Site site) {
        return typical(Math.ceil(site.diameter() * site.diameter() / 32), startingLength(site));
    }

    /** The length of the axis's carriage, or of the one that it will get. */
    static double length(Site site) {
        return Sizes.positive(site.axis().optionalCarriage(), Carriage.LENGTH, startingLength(site));
    }

    private static double startingLength(Site site) {
        return Math.min(
                typicalLength(site.diameter()),
                Guesses.size(0.3 * site.lengths().screw()));
    }

    @Override
    public List<Tool> tools() {
        return List.of(new Tool(
                "Carriage",
                "The mass that the nut moves.",
                Tool.Group.GUIDES,
                Carriage.class,
                Axis.CARRIAGE,
                CarriageKind::starter));
    }

    @Override
    protected Message detailOf(Carriage carriage) {
        return shown("{}", carriage, Carriage.MASS);
    }
}
