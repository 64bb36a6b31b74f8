package org.linaxis.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.linaxis.cli.Invocation.linaxis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linaxis.engine.parts.Machine;
import org.linaxis.testing.Fixtures;
import org.linaxis.testing.Metric;

class UnitsOptionTest {
    private static final Path GANTRY = Fixtures.EXAMPLES.resolve("long-stroke.axis");

    @TempDir
    Path folder;

    private static Invocation inInches(Object... arguments) {
        return linaxis(Stream.concat(Stream.of(arguments), Stream.of("--units", "inch"))
                .toArray());
    }

    /** A changed text of the designer's own stands in quotation marks, and stays as it is. */
    private static List<String> metricFigures(String text) {
        return text.lines()
                .filter(line -> !line.contains("→ \""))
                .filter(Metric.FIGURE.asPredicate())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"long-stroke", "router", "lift", "screw-jack"})
    void textIsInInchesAndJsonAndVerdictsStay(String name) {
        Path file = Fixtures.EXAMPLES.resolve(name + ".axis");
        for (List<Object> command : List.<List<Object>>of(
                List.of("check", file, "--all"),
                List.of("check", file, "--format", "junit"),
                List.of("study", file),
                List.of("size", file, "--place-supports"),
                List.of("diff", Fixtures.REFERENCE.resolve("long-stroke.axis"), file))) {
            Invocation inch = inInches(command.toArray());
            assertEquals(List.of(), metricFigures(inch.out() + inch.err()), command.toString());
            assertEquals(linaxis(command.toArray()).exit(), inch.exit());
        }
        assertEquals(
                linaxis("check", file, "--format", "json").out(),
                inInches("check", file, "--format", "json").out());
    }

    @Test
    void theListsAreInInchesAndAProfileIsNot() {
        assertEquals(
                List.of(),
                metricFigures(inInches("rules").out() + inInches("limits").out()));
        assertEquals(
                linaxis("limits", "--format", "profile").out(),
                inInches("limits", "--format", "profile").out());
    }

    @Test
    void aSweepIsListedInInches() {
        // 5080 mm are 200 in.
        String csv = inInches(
                        "sweep",
                        GANTRY,
                        "--input",
                        "stroke",
                        "--from",
                        "100 in",
                        "--to",
                        "5080",
                        "--steps",
                        2,
                        "--result",
                        "screw.mass",
                        "--format",
                        "csv")
                .out();
        assertEquals(
                List.of("100", "200"),
                csv.lines().skip(1).map(line -> line.split(",")[0]).toList());
        assertTrue(csv.contains("(in)") && csv.contains("(lb)"), csv);
    }

    @Test
    void aFormulaKeepsTheNumbersThatItHoldsFor() {
        // The screw's 100 mm.
        String text = inInches("check", GANTRY, "--explain", "slenderness").out();
        assertTrue(text.contains("3.937 in (100 mm)") && text.contains("Metric numbers"), text);
    }

    @Test
    void theRulesStateAProfilesLimits() throws IOException {
        Path profile = Files.writeString(folder.resolve("strict.txt"), "buckling.safety = 5\n");
        assertTrue(linaxis("rules", "--profile", profile)
                .out()
                .lines()
                .anyMatch(line -> line.matches("buckling \\D*5\\D*")));
    }

    @Test
    void aReportHasMetricFiguresOnlyInBracketsBesideItsFormulas() throws IOException {
        Path page = folder.resolve("report.html");
        inInches("report", GANTRY, "-o", page);
        String text = Files.readString(page).replaceAll("<[^>]*>", "\n");
        // A description is the designer's own text.
        Machine machine = Fixtures.machine(GANTRY);
        String own = machine.description().orElse("")
                + machine.axes().get(0).description().orElse("");
        assertEquals(
                List.of(),
                metricFigures(text).stream()
                        .filter(line -> !line.matches("\\(.*\\)") && !line.startsWith("Method:") && !own.contains(line))
                        .distinct()
                        .toList());
        assertTrue(text.contains("255.91 in"), "the screw's 6500 mm");
    }
}
