package org.linaxis.model.edit.layout;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.linaxis.engine.Catalogue;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Edit;
import org.linaxis.engine.Message;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.BallNut;
import org.linaxis.engine.parts.BallScrew;
import org.linaxis.engine.parts.Bearing;
import org.linaxis.engine.parts.Drive;
import org.linaxis.engine.parts.Guide;
import org.linaxis.engine.parts.MotionProfile;
import org.linaxis.engine.parts.Screw;
import org.linaxis.engine.parts.Side;
import org.linaxis.engine.snapshot.Drafts;
import org.linaxis.engine.snapshot.PartType;
import org.linaxis.engine.snapshot.Paths;
import org.linaxis.kinds.Bounds;
import org.linaxis.kinds.Lengths;
import org.linaxis.kinds.Site;
import org.linaxis.kinds.Tool;
import org.linaxis.kinds.parts.CarriageKind;
import org.linaxis.kinds.parts.NutKind;

/** Adds one part from the palette, with whatever else it needs to be checked. */
public final class Addition {
    /** In mm/s². */
    private static final double STOP_DECELERATION = 5000;

    private final Tool tool;
    private final Axis axis;
    private final Site site;
    private final Changes changes = new Changes();

    private Addition(Tool tool, Site site) {
        this.tool = tool;
        this.site = site;
        axis = site.axis();
    }

    /** The place is where the part was dropped, in mm; without one it goes where it is most likely wanted. */
    public static Proposal of(Tool tool, Axis axis, List<Catalogue.Entry> catalogue, OptionalDouble place) {
        return new Addition(tool, Site.of(axis, catalogue, place)).propose();
    }

    private Proposal propose() {
        String noun = Message.inSentence(tool.label());
        String slot = tool.slot().name();
        if (tool.slot() != Axis.SCREW && !axis.hasScrew()) {
            return Proposal.refused("Add a screw first: the other parts are sized to suit it.");
        }
        Optional<? extends Part> parent = tool.inDrive() ? axis.optionalDrive() : Optional.of(axis);
        boolean many = !tool.inDrive() && PartType.of(axis).slot(slot).many();
        List<Part> present = parent.map(found -> found.children(slot)).orElse(List.of());
        String path = Paths.child(
                tool.inDrive() ? Paths.child(axis.path(), Axis.DRIVE.name(), -1) : axis.path(),
                slot,
                many ? present.size() : -1);
        if (!many && !present.isEmpty() && tool.view().isInstance(present.get(0))) {
            return new Proposal(
                    "", List.of(), List.of(path), axis.label() + " has its " + noun + " already; it is now selected.");
        }
        Draft part = tool.starter().apply(site);
        prepareFor(part);
        changes.add(
                parent.isPresent()
                        ? Edit.add(parent.get(), slot, part)
                        : Edit.add(axis, Axis.DRIVE, drive().withChild(tool.slot(), part)));
        String note = !many && !present.isEmpty()
                ? "Replaced the "
                        + Message.inSentence(PartType.of(present.get(0)).label()) + "; Undo brings it back. "
                : "";
        return new Proposal(
                "Add " + noun,
                changes.edits(),
                List.of(path),
                note + "Guessed figures are marked as assumed: go through them in Properties.");
    }

    private Draft drive() {
        Draft drive = Draft.of(Drive.class).assuming(Drive.STOP_DECELERATION, STOP_DECELERATION);
        return site.place().orElse(0) > site.lengths().screw() / 2 ? drive.with(Drive.SIDE, Side.RIGHT) : drive;
    }

    /** Changes the rest of the axis as the new part needs it. */
    private void prepareFor(Draft part) {
        if (part.is(Screw.class)) {
            // A nut of the other kind would not run on it.
            if (axis.hasNut() && axis.nut() instanceof BallNut != part.is(BallScrew.class)) {
                changes.add(Edit.add(
                        axis,
                        Axis.NUT,
                        NutKind.forScrew(part, Drafts.number(part, Screw.NOMINAL_DIAMETER), site.stock())));
            }
        } else if (part.is(Bearing.class)) {
            double position = Drafts.number(part, Bearing.POSITION);
            Lengths lengths = Lengths.of(axis);
            Stretch.makeRoom(
                    changes,
                    axis,
                    position,
                    position < (lengths.strokeStart() + lengths.strokeEnd()) / 2,
                    Bounds.room(axis));
        } else if (!tool.inDrive()) {
            giveStroke();
        }
        if (part.is(Guide.class) && !axis.guided()) {
            changes.add(Edit.unset(axis, Axis.GUIDED));
        }
        if ((part.is(Guide.class) || part.is(MotionProfile.class)) && !axis.hasCarriage()) {
            changes.add(Edit.add(axis, Axis.CARRIAGE, CarriageKind.starter(site)));
        }
    }

    private void giveStroke() {
        Lengths lengths = site.lengths();
        if (!axis.hasStrokeStart()) {
            changes.set(axis, Axis.STROKE_START, lengths.strokeStart());
        }
        if (!axis.hasStroke()) {
            changes.set(axis, Axis.STROKE, lengths.strokeEnd() - lengths.strokeStart());
        }
    }
}
