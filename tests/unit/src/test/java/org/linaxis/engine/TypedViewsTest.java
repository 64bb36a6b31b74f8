package org.linaxis.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.BallNut;
import org.linaxis.engine.parts.LoadSpectrum;
import org.linaxis.engine.parts.MotionProfile;
import org.linaxis.engine.parts.Motor;
import org.linaxis.engine.parts.PreloadMethod;
import org.linaxis.engine.snapshot.Models;
import org.linaxis.engine.snapshot.PartType;
import org.linaxis.testing.Axes;
import org.linaxis.testing.Fixtures;

class TypedViewsTest {
    private final Axis axis = Axes.servoAxis();

    @Test
    void aViewAndThePartAgree() {
        assertEquals(10, axis.screw().lead().value());
        assertEquals(
                axis.require("screw").figure("lead").text(), axis.screw().lead().text());
        assertEquals(
                PreloadMethod.SPACER,
                assertInstanceOf(BallNut.class, axis.nut()).preloadMethod());
        assertEquals(axis.children("bearings"), axis.bearings());
        assertTrue(axis.optionalDuty(LoadSpectrum.class).isEmpty()
                && axis.optionalDuty(MotionProfile.class).isPresent());
    }

    @Test
    void everyTypeHasItsView() {
        for (PartType type : PartType.all()) {
            if (type.concrete()) {
                assertInstanceOf(type.view(), Models.snapshot(Draft.of(type.name())));
            }
        }
    }

    @Test
    void whatIsMissingIsNamedByItsPartAndAttribute() {
        Axis bare = axis.with(List.of(Edit.unset(axis.drive().motor(), Motor.PEAK_TORQUE)));
        List<Lack> lacks = List.of(new Lack(bare.drive().motor(), "peakTorque"));
        assertEquals(
                lacks,
                assertThrows(MissingInput.class, () -> bare.drive().motor().peakTorque())
                        .lacks());
        assertEquals(
                lacks,
                Fixtures.check(bare).finding("motor-peak-torque").orElseThrow().lacks());
    }
}
