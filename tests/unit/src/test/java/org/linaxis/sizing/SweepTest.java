package org.linaxis.sizing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.linaxis.engine.Edit;
import org.linaxis.engine.Part;
import org.linaxis.engine.UnitSystem;
import org.linaxis.engine.Verdict;
import org.linaxis.engine.parts.Axis;
import org.linaxis.sizing.sweep.Input;
import org.linaxis.sizing.sweep.Output;
import org.linaxis.sizing.sweep.Sweep;
import org.linaxis.testing.Fixtures;

class SweepTest {
    private static final Checker CHECKER = new Checker(Fixtures.engine(), Fixtures.machine());
    private static final Axis AXIS = Fixtures.reference("life", "catalogue-63x10");

    private static Sweep sweep(Part axis, String inputId, double from, double to, String outputId) throws Unsuitable {
        Input input = Input.all(Axis.of(axis)).stream()
                .filter(each -> each.id().equals(inputId))
                .findFirst()
                .orElseThrow();
        Sweep.Range range = new Sweep.Range(from, to, 3);
        List<Output> outputs = Sweep.outputs(CHECKER, Axis.of(axis), input, range).stream()
                .filter(output -> output.id().equals(outputId))
                .toList();
        return Sweep.run(CHECKER, Axis.of(axis), input, range, outputs, Progress.NONE);
    }

    @Test
    void lifeGoesWithTheCubeOfTheRating() throws Unsuitable {
        List<Sweep.Point> points =
                sweep(AXIS, "nut/dynamicRating", 50_000, 100_000, "life.hours").points();
        assertEquals(
                List.of(50_000.0, 75_000.0, 100_000.0),
                points.stream().map(Sweep.Point::input).toList());
        assertEquals(
                8,
                points.get(2).values().get(0).getAsDouble()
                        / points.get(0).values().get(0).getAsDouble(),
                1e-9);
        assertEquals(Verdict.ERROR, points.get(0).verdict());
    }

    @Test
    void aRefusedStepHasNoValueAndARangeBeyondTheInputsIsRefused() throws Unsuitable {
        Sweep.Point past = sweep(AXIS, "stroke", 1000, 3000, "margin.critical-speed")
                .points()
                .get(2);
        assertTrue(past.values().get(0).isEmpty() && past.reason().toString().contains("runs past"));
        assertEquals(
                "catalogue-63x10 screw: lead must be above 0 mm, so the sweep cannot reach 0 mm.",
                assertThrows(Unsuitable.class, () -> sweep(AXIS, "screw/lead", 0, 10, "life.hours"))
                        .getMessage());
    }

    @Test
    void aNameStaysTextInCsv() throws Unsuitable, IOException {
        Part axis = AXIS.with(List.of(Edit.set(AXIS, "name", "=1+1,\"a\"\n;@b")));
        String csv =
                sweep(axis, "duty/loads[0]/force", -90_000, 0, "life.hours").csv(UnitSystem.METRIC);
        List<CSVRecord> records = CSVFormat.RFC4180.parse(new StringReader(csv)).getRecords();
        assertEquals(4, records.size());
        assertTrue(records.get(0).get(0).startsWith("'=1+1,\"a\" ;'@b"), csv);
        assertEquals("-90000", records.get(1).get(0));
        assertFalse(records.stream().flatMap(CSVRecord::stream).anyMatch(cell -> cell.startsWith("=")));
    }
}
