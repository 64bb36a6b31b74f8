package org.linaxis.testing;

import static org.linaxis.testing.Axes.add;
import static org.linaxis.testing.Axes.ballAxis;
import static org.linaxis.testing.Axes.draft;
import static org.linaxis.testing.Axes.leadAxis;
import static org.linaxis.testing.Axes.load;
import static org.linaxis.testing.Axes.move;
import static org.linaxis.testing.Axes.profile;
import static org.linaxis.testing.Axes.servoAxis;
import static org.linaxis.testing.Axes.set;
import static org.linaxis.testing.Axes.spectrum;

import java.util.List;
import java.util.stream.Stream;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.runtime.AxisResult;

/** Checked axes of every sort, among which each stock rule both passes and fails. */
public final class SampleAxes {

    private static final List<AxisResult> ALL = axes().map(Fixtures::check).toList();

    private SampleAxes() {}

    public static List<AxisResult> all() {
        return ALL;
    }

    private static Stream<Part> axes() {
        return Stream.<List<? extends Part>>of(
                        VariedAxes.examples(),
                        VariedAxes.some(60),
                        Fixtures.machine(Fixtures.WAIVED).axes(),
                        rare())
                .flatMap(List::stream);
    }

    /** The verdicts that the other axes do not come to. */
    private static List<Axis> rare() {
        Axis ball = ballAxis();
        Axis rails = add(
                servoAxis(),
                "",
                "guide",
                draft("ProfileRailGuide", "railSpacing", 200, "blockSpacing", 100)
                        .withChild("block", draft("RailBlock", "length", 500)));
        Draft openShafts = draft("RoundShaftGuide", "length", 1100, "railSpacing", 200, "blockSpacing", 100)
                .withChild("shaft", draft("GuideShaft", "diameter", 20, "stockLength", 1000))
                .withChild(
                        "bushing",
                        draft("BallBushing", "bore", 20, "open", true, "dynamicRating", 1000, "staticRating", 1000))
                .withChild("mount", draft("SupportRail", "bore", 20));
        Axis open = add(servoAxis(), "", "guide", openShafts);
        Draft strut = draft(
                "RetractableSupport",
                "position",
                550,
                "width",
                40,
                "clearance",
                100,
                "actuator",
                "pneumatic",
                "retractTime",
                9,
                "strutDiameter",
                0.1,
                "strutHeight",
                500);
        return List.of(
                set(ball, "screw", "lead", -1),
                set(ball, "", "maxScrewDiameter", 40),
                set(ball, "", "maxScrewDiameter", 32),
                add(ball, "", "limits", draft("Limit", "id", "slenderness.limit", "value", 10)),
                add(ball, "", "data", draft("Data", "bundle", "com.example.absent", "key", "a", "value", "1")),
                add(ball, "", "supports", strut),
                spectrum(ball, load(900_000, 1, 100)),
                spectrum(leadAxis(), load(90_000, 1, 100)),
                profile(servoAxis(), move(2000, 100, 1000), move(-2000, 100, 1000)),
                rails,
                open,
                set(open, "", "roll", 180));
    }
}
