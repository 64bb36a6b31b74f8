package org.linaxis.kinds.parts;

import java.util.List;
import org.linaxis.engine.AttributeKey;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Message;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Carriage;
import org.linaxis.engine.parts.Guide;
import org.linaxis.engine.snapshot.Drafts;
import org.linaxis.kinds.PartKind;
import org.linaxis.kinds.Sizes;
import org.linaxis.kinds.Stock;
import org.linaxis.kinds.Tool;

/** What the kinds of guide share. */
public abstract class GuideKind<P extends Guide> extends PartKind<P> {
    /** A new guide's spacings, as shares of the carriage's width and length. */
    private static final double RAIL_SPACING = 0.8;

    private static final double BLOCK_SPACING = 0.65;

    private final String label;
    private final String caption;

    GuideKind(Class<P> view, String label, String caption) {
        super(view);
        this.label = label;
        this.caption = caption;
    }

    /** The guide with guesses of its spacings under a carriage of these sizes, in mm. */
    public static Draft under(Draft guide, double length, double width) {
        return guide.assuming(Guide.RAIL_SPACING, Math.ceil(RAIL_SPACING * width))
                .assuming(Guide.BLOCK_SPACING, Math.ceil(BLOCK_SPACING * length));
    }

    /** A guide with its parts, to go with a screw of this diameter in mm. */
    abstract Draft withParts(double diameter, Stock stock);

    @Override
    public List<Tool> tools() {
        return tool(label, Tool.Group.GUIDES, Axis.GUIDE, site -> {
            double length = CarriageKind.length(site);
            double width = Sizes.positive(
                    site.axis().optionalCarriage(),
                    Carriage.WIDTH,
                    Drafts.number(CarriageKind.starter(site), Carriage.WIDTH));
            return under(withParts(site.diameter(), site.stock()), length, width)
                    .with(Guide.LENGTH, site.lengths().screw())
                    .with(Guide.RAIL_COUNT, 2)
                    .with(Guide.BLOCKS_PER_RAIL, 2);
        });
    }

    @Override
    protected String captionOf(P guide) {
        return caption;
    }

    @Override
    protected Message mainFigureOf(P guide) {
        return shown("{}", guide, Guide.LENGTH);
    }

    @Override
    protected List<AttributeKey<? super P, Double>> alongAxis() {
        return List.of(Guide.START, Guide.LENGTH, Guide.BLOCK_SPACING);
    }
}
