package org.linaxis.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.linaxis.compare.Difference;
import org.linaxis.engine.runtime.AxisResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Compares two revisions of a machine. */
@Command(
        name = "diff",
        description = "Say what changed between two revisions: inputs, parts, margins and verdicts.",
        footer = "%nThe exit code is 1 if NEW has an error that OLD has not.")
final class DiffCommand extends Subcommand {
    enum Format {
        TEXT,
        JSON
    }

    @Parameters(index = "0", paramLabel = "OLD", description = "The earlier .axis file.")
    Path oldFile = Path.of("");

    @Parameters(index = "1", paramLabel = "NEW", description = "The later .axis file.")
    Path newFile = Path.of("");

    @Option(names = "--format", paramLabel = "text|json", description = "The form of the output; text by default.")
    Format format = Format.TEXT;

    @Mixin
    ProfileOption profile = new ProfileOption();

    private Exit trouble = Exit.OK;

    @Override
    Exit run() throws Refusal, IOException {
        // A figure that could not be read would show as one that was removed.
        Design before = profile.load(oldFile).whole();
        Design after = profile.load(newFile).whole();
        Difference difference = Difference.between(revision(before), revision(after), engine().limits());
        switch (format) {
            case TEXT -> out().print(DiffText.of(before.name(), after.name(), difference, units()));
            case JSON -> DiffJson.write(out(), before, after, difference);
        }
        return trouble.and(difference.hasNewError() ? Exit.FAILED : Exit.OK);
    }

    private Difference.Revision revision(Design design) {
        trouble = trouble.and(complain(design.problems(engine())));
        return new Difference.Revision(design.machine(), axis -> {
            AxisResult result = design.check(engine(), axis);
            Exit exit = conclude(design, result, false);
            trouble = trouble.and(exit == Exit.FAILED ? Exit.OK : exit);
            return result;
        });
    }
}
