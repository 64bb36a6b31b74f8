package org.linaxis.kinds.parts;

import java.util.List;
import org.linaxis.engine.AttributeKey;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Message;
import org.linaxis.engine.parts.Drive;
import org.linaxis.engine.parts.Lever;
import org.linaxis.kinds.Guesses;
import org.linaxis.kinds.PartKind;
import org.linaxis.kinds.Tool;

/** A hand lever. */
public final class LeverKind extends PartKind<Lever> {
    public LeverKind() {
        super(Lever.class);
    }

    /** A lever for a screw of this diameter, in mm. */
    public static Draft typical(double diameter) {
        return Draft.of(Lever.class)
                .assuming(Lever.LENGTH, Guesses.size(20 * diameter))
                .assuming(Lever.FORCE, 150);
    }

    @Override
    public List<Tool> tools() {
        return tool("Hand lever", Tool.Group.DRIVE, Drive.LEVER, site -> typical(site.diameter()));
    }

    @Override
    public List<AttributeKey<? super Lever, ?>> designers() {
        return List.of(Lever.FORCE);
    }

    @Override
    protected Message detailOf(Lever lever) {
        return shown("{}", lever, Lever.LENGTH);
    }

    @Override
    public List<AttributeKey<? super Lever, ?>> ordering() {
        return List.of(Lever.LENGTH);
    }
}
