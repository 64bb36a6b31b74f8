package org.linaxis.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.linaxis.engine.UnitSystem;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.runtime.Engine;
import org.linaxis.engine.units.Quantities;
import org.linaxis.engine.units.UnreadableQuantity;
import org.linaxis.model.io.RefusedFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file, the axes in it and the profile, for a command that works axis by axis to mix in. */
final class AxisOptions {
    @Parameters(index = "0", paramLabel = "FILE", description = "The .axis file.")
    Path file = Path.of("");

    @Option(names = "--axis", paramLabel = "NAME", description = "Only the axis of this name.")
    @Nullable
    String name;

    @Mixin
    ProfileOption profile = new ProfileOption();

    /** The file, all of which must be readable. */
    Design load(Engine engine, UnitSystem units) throws Refusal, RefusedFile {
        Design design = profile.load(file).whole();
        List<Design.Problem> problems = design.problems(engine);
        if (!problems.isEmpty()) {
            throw new Refusal(
                    problems.stream().map(problem -> problem.text(units)).collect(Collectors.joining("\n")));
        }
        if (design.axes(name).isEmpty()) {
            throw new Refusal(design.name() + ": The file has no axes.");
        }
        return design;
    }

    /** The one axis that is meant. */
    Axis single(Design design) throws Refusal, RefusedFile {
        List<Axis> axes = design.axes(name);
        if (axes.size() > 1) {
            throw new Refusal(design.name() + ": The file has " + axes.size() + " axes; name one with --axis.");
        }
        return axes.get(0);
    }

    static String nameOf(Axis axis) {
        return axis.name().filter(text -> !text.isBlank()).orElse(axis.label());
    }

    /** Reads a figure as it is typed, such as "1.5 m". */
    static double quantity(String option, String typed, String unit) throws Refusal {
        try {
            return Quantities.parse(typed, unit);
        } catch (UnreadableQuantity e) {
            throw new Refusal(option + ": " + e.getMessage());
        }
    }

    /** Writes the frame of check's JSON around one object for each axis. */
    static void writeJson(PrintWriter out, Design design, List<Json> axes) throws IOException {
        JsonWriter writer = Json.writer(out);
        writer.beginObject()
                .name("files")
                .beginArray()
                .beginObject()
                .name("path")
                .value(design.name());
        Json.array(writer, "axes", axes, axis -> axis);
        writer.endObject().endArray().endObject().flush();
        out.println();
    }
}
