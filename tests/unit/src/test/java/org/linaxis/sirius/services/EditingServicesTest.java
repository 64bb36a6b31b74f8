package org.linaxis.sirius.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linaxis.engine.Draft;
import org.linaxis.engine.snapshot.Models;
import org.linaxis.model.Axis;
import org.linaxis.model.AxisFactory;
import org.linaxis.model.Bearing;
import org.linaxis.model.Duty;
import org.linaxis.model.Element;
import org.linaxis.model.Machine;
import org.linaxis.model.MotionProfile;
import org.linaxis.model.Motor;
import org.linaxis.model.Move;
import org.linaxis.model.RotatingPart;
import org.linaxis.model.Side;
import org.linaxis.model.Step;
import org.linaxis.sirius.Machines;

class EditingServicesTest {
    private final Axis axis = Machines.longStroke();
    private final CreationServices creation = new CreationServices();

    @Test
    void aBearingMovesToATypedPosition() {
        Answers answers = new Answers("6,4 m");
        new MoveServices(answers).move(axis.getBearings().get(1));
        assertEquals(List.of("Position (mm) ≈6500"), answers.shown);
        assertEquals(6400, axis.getBearings().get(1).getPosition(), 1e-9);
        assertEquals(
                List.of("End bearing", "at 6400 mm"),
                new LabelServices()
                        .partLabel(axis.getBearings().get(1))
                        .lines()
                        .map(String::strip)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"3 kN", "-5", "NaN", "1,250"})
    void oneBadFigureRefusesTheWholeForm(String stroke) {
        Answers answers = new Answers("400", stroke);
        new MoveServices(answers).move(axis.getNut());
        assertEquals(375, axis.getStrokeStart());
        assertTrue(answers.refusals.get(0).startsWith("Stroke"));
    }

    @Test
    void everyPartCanBeAskedToMoveAndCancelChangesNothing() {
        Draft before = Models.draft(axis);
        axis.eAllContents().forEachRemaining(part -> {
            Answers answers = new Answers();
            MoveServices moves = new MoveServices(answers);
            if (moves.isPart(part)) {
                moves.move((Element) part);
                assertFalse(answers.shown.isEmpty(), part.eClass()::getName);
                new FigureServices(answers).editFigures((Element) part);
            }
        });
        assertEquals(before, Models.draft(axis));
    }

    @Test
    void theDriveMovesAsAWhole() {
        new MoveServices(new Answers("right end")).move(axis.getDrive().getCoupling());
        assertEquals(Side.RIGHT, axis.getDrive().getSide());
        new MoveServices(new Answers("carriage")).move(axis.getDrive().getMotor());
        assertEquals(RotatingPart.NUT, axis.getDrive().getRotating());
    }

    @Test
    void aPartMovesOnlyToAnAxisWithRoom() {
        Axis other = AxisFactory.eINSTANCE.createAxis();
        ((Machine) axis.eContainer()).getAxes().add(other);
        assertEquals("Y", creation.place(other).getName());
        Motor motor = axis.getDrive().getMotor();
        Answers answers = new Answers("Axis Y");
        MoveServices moves = new MoveServices(answers);
        moves.moveToAxis(motor);
        moves.moveToAxis(axis.getBearings().get(0));
        assertSame(motor, other.getDrive().getMotor());
        assertEquals(1, other.getBearings().size());
        assertTrue(creation.lacksMotor(axis));
        moves.moveToAxis(creation.railGuide(axis).getBlock());
        assertEquals(1, answers.refusals.size());

        moves.delete(motor);
        assertNull(other.getDrive());
        moves.delete(axis.getDrive().getCoupling());
        assertTrue(axis.getDrive().isSetStopDeceleration());
    }

    @Test
    void newBearingsGoOneDiameterInsideTheFreeEnds() {
        axis.getBearings().clear();
        for (int i = 0; i < 2; i++) {
            axis.getBearings().add(AxisFactory.eINSTANCE.createBearing());
            assertNotNull(creation.place(axis.getBearings().get(i)).getId());
        }
        assertEquals(
                List.of(100.0, 6400.0),
                axis.getBearings().stream()
                        .filter(Bearing::isSetPosition)
                        .map(Bearing::getPosition)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "BallScrew, BallNut, true",
        "TrapezoidalScrew, SlidingNut, true",
        ", BallNut, true",
        "TrapezoidalScrew, BallNut, false",
        "BallScrew, SlidingNut, false"
    })
    void aNewNutGetsItsSizesUnlessTheScrewIsOfTheOtherKind(String screw, String nut, boolean sized) {
        Draft bare = Draft.of("Axis").withChild("nut", Draft.of(nut));
        Axis drawn = Machines.axis(
                screw == null ? bare : bare.withChild("screw", Draft.of(screw).with("nominalDiameter", 20)));
        creation.place(drawn.getNut());
        assertEquals(sized, drawn.getNut().isSetLength());
    }

    @Test
    void aNewDutyHasARowToStartFrom() {
        for (Duty duty :
                List.of(AxisFactory.eINSTANCE.createLoadSpectrum(), AxisFactory.eINSTANCE.createMotionProfile())) {
            axis.setDuty(duty);
            assertFalse(creation.place(duty).eContents().isEmpty());
        }
    }

    @Test
    void noToolReplacesAPartThatIsThere() {
        assertFalse(creation.lacksScrew(axis)
                || creation.lacksNut(axis)
                || creation.lacksCarriage(axis)
                || creation.lacksDuty(axis)
                || creation.lacksGuide(axis)
                || creation.lacksBlock(axis)
                || creation.lacksCoupling(axis)
                || creation.lacksShaft(axis));
        assertTrue(creation.lacksBrake(axis)
                && creation.lacksGearbox(axis)
                && creation.lacksBelt(axis)
                && creation.lacksLever(axis));
        axis.setGuide(AxisFactory.eINSTANCE.createRoundShaftGuide());
        assertTrue(creation.lacksShaft(axis)
                && creation.lacksBushing(axis)
                && creation.lacksHousing(axis)
                && creation.lacksMount(axis));
    }

    @Test
    void aDutyRowIsInsertedNamedAndFilledIn() {
        List<Step> steps = ((MotionProfile) axis.getDuty()).getSteps();
        Move move = AxisFactory.eINSTANCE.createMove();
        steps.add(move);
        creation.follow(move, steps.get(0));
        FigureServices figures = new FigureServices(new Answers());
        assertEquals("Move 2", figures.rowName(move));
        assertEquals("Probe", figures.rename(move, " Probe ").getName());

        EObject speed = Machines.object(Map.of("originMapping", Machines.object(Map.of("name", "speed"))));
        assertTrue(figures.hasCell(move, speed));
        assertFalse(figures.hasCell(AxisFactory.eINSTANCE.createDwell(), speed));
        assertEquals("", figures.cell(move, speed));
        assertEquals("500", figures.cell(figures.setCell(move, speed, "30 m/min"), speed));
        figures.setCell(move, speed, " ");
        assertFalse(move.isSetSpeed());
    }
}
