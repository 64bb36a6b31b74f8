package org.linaxis.kinds.parts;

import java.util.List;
import org.linaxis.engine.AttributeKey;
import org.linaxis.engine.Draft;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Dwell;
import org.linaxis.engine.parts.Element;
import org.linaxis.engine.parts.MotionProfile;
import org.linaxis.engine.parts.Move;
import org.linaxis.engine.parts.Screw;
import org.linaxis.engine.parts.TrapezoidalScrew;
import org.linaxis.kinds.Guesses;
import org.linaxis.kinds.PartKind;
import org.linaxis.kinds.Site;
import org.linaxis.kinds.Sizes;
import org.linaxis.kinds.Tool;

/** A duty of moves and dwells. */
public final class MotionProfileKind extends PartKind<MotionProfile> {
    public MotionProfileKind() {
        super(MotionProfile.class);
    }

    /** The speed of a first duty, in 1/min. */
    static double easySpeed(Axis axis) {
        return axis.optionalScrew(TrapezoidalScrew.class).isPresent() ? 200 : 600;
    }

    @Override
    public List<Tool> tools() {
        return tool("Motion profile", Tool.Group.DUTY, Axis.DUTY, MotionProfileKind::starter);
    }

    /** Out and back over the whole stroke, with a rest. */
    private static Draft starter(Site site) {
        double speed =
                Guesses.size(Sizes.positive(site.axis().optionalScrew(), Screw.LEAD, 5) * easySpeed(site.axis()) / 60);
        double stroke = site.lengths().strokeEnd() - site.lengths().strokeStart();
        Draft move = Draft.of(Move.class).assuming(Move.SPEED, speed).assuming(Move.ACCELERATION, 8 * speed);
        return Draft.of(MotionProfile.class)
                .withChildren(
                        MotionProfile.STEPS,
                        List.of(
                                move.with(Element.NAME, "Out").with(Move.DISTANCE, stroke),
                                move.with(Element.NAME, "Back").with(Move.DISTANCE, -stroke),
                                Draft.of(Dwell.class).with(Element.NAME, "Rest").assuming(Dwell.DURATION, 5)));
    }

    @Override
    protected List<AttributeKey<? super MotionProfile, Double>> alongAxis() {
        return List.of(MotionProfile.START_OFFSET);
    }
}
