package org.linaxis.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import org.linaxis.engine.Limit;
import org.linaxis.engine.Message;
import org.linaxis.engine.units.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists the limits that the installed calculations read. */
@Command(name = "limits", description = "List the safety factors and other limits, with their defaults.")
final class LimitsCommand extends Subcommand {
    enum Format {
        TEXT,
        JSON,
        PROFILE
    }

    @Option(
            names = "--format",
            paramLabel = "text|json|profile",
            description = "The form of the output; text by default. A profile is a file to edit for --profile.")
    Format format = Format.TEXT;

    @Override
    Exit run() throws IOException {
        Collection<Limit> limits = engine().limits().values();
        switch (format) {
            case TEXT -> text(limits);
            case JSON -> json(limits);
            case PROFILE -> profile(limits);
        }
        engine().problems().forEach(problem -> err().println(Terminal.plain(problem)));
        return Exit.OK;
    }

    private void text(Collection<Limit> limits) {
        out().print(Terminal.table(
                "",
                limits.stream()
                        .map(limit -> List.of(
                                limit.id(),
                                units().text(limit.defaultValue(), limit.unit()),
                                limit.label() + " (" + Message.inSentence(limit.basis()) + ")"))
                        .toList()));
    }

    private void json(Collection<Limit> limits) throws IOException {
        JsonWriter json = Json.writer(out()).beginObject();
        Json.array(
                json,
                "limits",
                limits,
                limit -> new Json()
                        .put("id", limit.id())
                        .put("label", limit.label())
                        .put("default", limit.defaultValue())
                        .put("unit", limit.unit())
                        .put("basis", limit.basis()));
        json.endObject().flush();
        out().print('\n');
    }

    private void profile(Collection<Limit> limits) {
        out().print("# Change the limits that your company sets, and delete the others.\nname = Company profile\n");
        for (Limit limit : limits) {
            String unit = limit.unit().isEmpty() ? "" : ", in " + limit.unit();
            out().print("\n# " + Terminal.plain(limit.label() + unit) + "\n");
            out().print(limit.id() + " = " + Numbers.exact(limit.defaultValue()) + "\n");
        }
    }
}
