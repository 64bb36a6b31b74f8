package org.linaxis.kinds.parts;

import java.util.List;
import org.linaxis.engine.AttributeKey;
import org.linaxis.engine.parts.Move;
import org.linaxis.kinds.PartKind;

/** One move of a motion profile. */
public final class MoveKind extends PartKind<Move> {
    public MoveKind() {
        super(Move.class);
    }

    @Override
    protected List<AttributeKey<? super Move, Double>> alongAxis() {
        return List.of(Move.DISTANCE);
    }
}
