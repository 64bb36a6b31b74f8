package org.linaxis.kinds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Component;
import org.linaxis.engine.snapshot.PartType;
import org.linaxis.model.edit.layout.Addition;
import org.linaxis.testing.Axes;
import org.linaxis.testing.Fixtures;

class KindsTest {
    @Test
    void everyToolHasItsIconAndStartsASoundPart() {
        Axis axis = Axes.ballAxis();
        for (Tool tool : Kinds.tools()) {
            assertTrue(
                    Files.exists(Path.of("../../bundles/org.linaxis.ui.canvas/icons", tool.id() + ".svg")), tool.id());
            assertTrue(
                    tool.starter()
                            .apply(Site.of(axis, List.of(), OptionalDouble.empty()))
                            .is(tool.view()),
                    tool.id());
            Axis added = axis.with(
                    Addition.of(tool, axis, List.of(), OptionalDouble.empty()).edits());
            assertEquals(List.of(), Fixtures.check(added).problems(), tool.id());
        }
    }

    @Test
    void everyTypeThatIsOrderedHasItsOwnDescription() {
        assertEquals(
                List.of(),
                PartType.all().stream()
                        .filter(type -> type.concrete()
                                && type.is(Component.class)
                                && Kinds.of(type).view() != type.view())
                        .map(PartType::name)
                        .toList());
    }
}
