package org.linaxis.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.linaxis.drawing.scene.Spot;
import org.linaxis.drawing.view.Posture;
import org.linaxis.engine.Catalogue;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Edit;
import org.linaxis.engine.Part;
import org.linaxis.kinds.Tool;
import org.linaxis.model.edit.layout.Addition;
import org.linaxis.testing.Fixtures;
import org.linaxis.ui.canvas.drag.Drag;
import org.linaxis.ui.canvas.drag.Drags;

/** Axes to draw and to edit. */
final class Axes {
    static final List<Catalogue.Entry> CATALOGUE = Fixtures.engine().extras().catalogue();

    private Axes() {}

    static Part empty() {
        return Fixtures.machine(Draft.of("Axis").with("name", "X"))
                .children("axes")
                .get(0);
    }

    static Part example(String name) {
        return Fixtures.machine(Fixtures.EXAMPLES.resolve(name + ".axis"))
                .children("axes")
                .get(0);
    }

    /** The axis after a click on each of these in the palette. */
    static Part with(Part axis, Tool... tools) {
        Part drawn = axis;
        for (Tool tool : tools) {
            drawn = drawn.with(
                    Addition.of(tool, drawn, CATALOGUE, OptionalDouble.empty()).edits());
        }
        return drawn;
    }

    /** A ball screw 700 mm long, on rails. */
    static Part simple() {
        return with(
                empty(),
                Tool.BALL_SCREW,
                Tool.NUT,
                Tool.FIXED_BEARING,
                Tool.SUPPORTED_BEARING,
                Tool.PROFILE_RAILS,
                Tool.MOTION_PROFILE);
    }

    static Part dragged(Part axis, Spot.Role role, String path, double position) {
        Drag drag = new Drags(Posture.of(axis, OptionalDouble.empty()))
                .of(role, path, List.of())
                .orElseThrow();
        return axis.with(drag.to(position, false).edits());
    }

    /** Any parts in any order, on a screw from a jack's length to a gantry's. */
    static Part random(Random random) {
        Part axis = with(empty(), random.nextBoolean() ? Tool.BALL_SCREW : Tool.TRAPEZOIDAL_SCREW);
        axis = dragged(axis, Spot.Role.SCREW_END, "axes[0]/screw", Math.rint(300 * Math.pow(50, random.nextDouble())));
        for (int i = random.nextInt(24); i > 0; i--) {
            axis = with(axis, Tool.values()[random.nextInt(Tool.values().length)]);
        }
        List<Edit> edits = new ArrayList<>(List.of(
                Edit.set(axis, "inclination", List.of(0, 0, 30, 90, -90).get(random.nextInt(5))),
                Edit.set(axis, "screwCount", 1 + random.nextInt(2))));
        axis.child("drive")
                .ifPresent(drive -> edits.addAll(List.of(
                        Edit.set(drive, "rotating", random.nextInt(3) == 0 ? "nut" : "screw"),
                        Edit.set(drive, "side", random.nextBoolean() ? "left" : "right"))));
        axis.tree()
                .filter(part -> part.is("Element") && random.nextInt(4) == 0)
                .forEach(part -> edits.add(Edit.set(part, "name", "Wide name ".repeat(1 + random.nextInt(5)))));
        return axis.with(edits);
    }
}
