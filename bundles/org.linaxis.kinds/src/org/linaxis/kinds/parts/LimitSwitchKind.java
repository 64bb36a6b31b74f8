package org.linaxis.kinds.parts;

import java.util.List;
import java.util.Optional;
import org.linaxis.engine.AttributeKey;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Message;
import org.linaxis.engine.Quantity;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.LimitSwitch;
import org.linaxis.kinds.Lengths;
import org.linaxis.kinds.PartKind;
import org.linaxis.kinds.Site;
import org.linaxis.kinds.Sizes;
import org.linaxis.kinds.Tool;

/** A limit switch. */
public final class LimitSwitchKind extends PartKind<LimitSwitch> {
    /** How far outside the stroke a new switch stands, in mm. */
    public static final double OFFSET = 5;

    public LimitSwitchKind() {
        super(LimitSwitch.class);
    }

    @Override
    public List<Tool> tools() {
        return tool("Limit switch", Tool.Group.DRIVE, Axis.LIMIT_SWITCHES, LimitSwitchKind::starter);
    }

    private static Draft starter(Site site) {
        Lengths lengths = site.lengths();
        boolean leftTaken =
                site.axis().limitSwitches().stream().anyMatch(other -> Sizes.position(other, 0) < lengths.screw() / 2);
        return Draft.of(LimitSwitch.class)
                .with(
                        LimitSwitch.POSITION,
                        site.position(leftTaken ? lengths.strokeEnd() + OFFSET : lengths.strokeStart() - OFFSET));
    }

    @Override
    public Optional<AttributeKey<? super LimitSwitch, Double>> position() {
        return Optional.of(LimitSwitch.POSITION);
    }

    @Override
    protected Message detailOf(LimitSwitch part) {
        return part.draft()
                .get(LimitSwitch.POSITION)
                .map(position -> Message.of("at {}", Quantity.of(position, "mm").bare()))
                .orElse(Message.NONE);
    }

    @Override
    public boolean isPerScrew() {
        return false;
    }
}
