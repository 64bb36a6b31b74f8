package org.linaxis.kinds.parts;

import java.util.List;
import java.util.Optional;
import org.linaxis.engine.AttributeKey;
import org.linaxis.engine.Message;
import org.linaxis.engine.parts.BallBushing;
import org.linaxis.engine.parts.BushingHousing;
import org.linaxis.engine.parts.EndHolder;
import org.linaxis.engine.parts.GuideShaft;
import org.linaxis.engine.parts.RailBlock;
import org.linaxis.engine.parts.Runner;
import org.linaxis.engine.parts.ShaftMount;
import org.linaxis.engine.parts.SupportRail;
import org.linaxis.kinds.Contradictions;
import org.linaxis.kinds.PartKind;

/** The parts of a guide, which come with it and so have no tool of their own. */
public final class GuidePartKinds {
    public static final List<PartKind<?>> ALL =
            List.of(new Block(), new Bushing(), new Shaft(), new Housing(), new Holder(), new Rail());

    private GuidePartKinds() {}

    private static final class Block extends PartKind<RailBlock> {
        Block() {
            super(RailBlock.class);
        }

        @Override
        public List<AttributeKey<? super RailBlock, ?>> ordering() {
            return List.of(Runner.LENGTH, Runner.DYNAMIC_RATING);
        }

        @Override
        public Optional<AttributeKey<? super RailBlock, Double>> size() {
            return Optional.of(Runner.DYNAMIC_RATING);
        }

        @Override
        protected Message mainFigureOf(RailBlock block) {
            return shown("C {}", block, Runner.DYNAMIC_RATING);
        }
    }

    private static final class Bushing extends PartKind<BallBushing> {
        Bushing() {
            super(BallBushing.class);
        }

        @Override
        public List<AttributeKey<? super BallBushing, ?>> ordering() {
            return List.of(BallBushing.BORE, Runner.LENGTH, Runner.DYNAMIC_RATING);
        }

        @Override
        protected Message mainFigureOf(BallBushing bushing) {
            return shown("C {}", bushing, Runner.DYNAMIC_RATING);
        }
    }

    private static final class Shaft extends PartKind<GuideShaft> {
        Shaft() {
            super(GuideShaft.class);
        }

        @Override
        public List<AttributeKey<? super GuideShaft, ?>> ordering() {
            return List.of(GuideShaft.DIAMETER, GuideShaft.BORE_DIAMETER, GuideShaft.MATERIAL);
        }

        @Override
        protected Message mainFigureOf(GuideShaft shaft) {
            return shown("Ø {}", shaft, GuideShaft.DIAMETER);
        }

        @Override
        protected void contradictions(GuideShaft shaft, Contradictions found) {
            found.below(shaft, GuideShaft.BORE_DIAMETER, GuideShaft.DIAMETER);
        }
    }

    private static final class Holder extends PartKind<EndHolder> {
        Holder() {
            super(EndHolder.class);
        }

        @Override
        public List<AttributeKey<? super EndHolder, ?>> ordering() {
            return List.of(ShaftMount.BORE);
        }

        @Override
        public List<AttributeKey<? super EndHolder, ?>> designers() {
            return List.of(EndHolder.FIXITY);
        }
    }

    private static final class Housing extends PartKind<BushingHousing> {
        Housing() {
            super(BushingHousing.class);
        }

        @Override
        public List<AttributeKey<? super BushingHousing, ?>> ordering() {
            return List.of(BushingHousing.BORE, BushingHousing.LENGTH);
        }
    }

    private static final class Rail extends PartKind<SupportRail> {
        Rail() {
            super(SupportRail.class);
        }

        @Override
        public List<AttributeKey<? super SupportRail, ?>> ordering() {
            return List.of(ShaftMount.BORE);
        }
    }
}
