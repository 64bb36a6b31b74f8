package org.linaxis.kinds.parts;

import java.util.List;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Message;
import org.linaxis.engine.Quantity;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Element;
import org.linaxis.engine.parts.Load;
import org.linaxis.engine.parts.LoadSpectrum;
import org.linaxis.engine.snapshot.Drafts;
import org.linaxis.kinds.Contradictions;
import org.linaxis.kinds.Guesses;
import org.linaxis.kinds.PartKind;
import org.linaxis.kinds.Site;
import org.linaxis.kinds.Tool;

/** A duty of forces and speeds with their shares of the time. */
public final class LoadSpectrumKind extends PartKind<LoadSpectrum> {
    /** Three rows of 33.33 % are a whole cycle. */
    public static final double SHARE_TOLERANCE = 0.05;

    public LoadSpectrumKind() {
        super(LoadSpectrum.class);
    }

    @Override
    public List<Tool> tools() {
        return tool("Load spectrum", Tool.Group.DUTY, Axis.DUTY, LoadSpectrumKind::starter);
    }

    private static Draft starter(Site site) {
        double force = 1.6 * site.diameter() * site.diameter();
        double speed = MotionProfileKind.easySpeed(site.axis());
        return Draft.of(LoadSpectrum.class)
                .withChildren(
                        LoadSpectrum.LOADS,
                        List.of(
                                load("Work", force, speed / 4, 50),
                                load("Return", -force / 5, -speed, 25),
                                load("Rest", 0, 0, 25)));
    }

    private static Draft load(String name, double force, double speed, double share) {
        return Draft.of(Load.class)
                .with(Element.NAME, name)
                .assuming(Load.FORCE, Guesses.figure(force))
                .assuming(Load.SPEED, speed)
                .assuming(Load.SHARE, share);
    }

    @Override
    protected void contradictions(LoadSpectrum spectrum, Contradictions found) {
        double sum = spectrum.loads().stream()
                .mapToDouble(load -> Drafts.number(load.draft(), Load.SHARE))
                .sum();
        if (!spectrum.loads().isEmpty() && Math.abs(sum - 100) > SHARE_TOLERANCE) {
            found.refuse(
                    spectrum,
                    "",
                    Message.of(
                            "the shares add up to {}, not 100 %",
                            Quantity.of(sum, "%").against(100)));
        }
    }
}
