package org.linaxis.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.linaxis.catalogue.CompanyCatalogue;
import org.linaxis.catalogue.Designations;
import org.linaxis.catalogue.PartSearch;
import org.linaxis.catalogue.Standards;
import org.linaxis.engine.Catalogue.Entry;
import org.linaxis.engine.Draft;
import org.linaxis.engine.snapshot.Assumed;
import org.linaxis.engine.snapshot.Attribute;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the stock, imported and in-house parts. */
@Command(name = "list", description = "List parts with their figures. A single part is shown in full.")
final class CatalogueListCommand extends Subcommand {
    enum Format {
        TEXT,
        JSON
    }

    @Parameters(
            arity = "0..*",
            paramLabel = "SEARCH",
            description = "A designation, its beginning, or words of a series, type or source.")
    List<String> words = new ArrayList<>();

    @Option(
            names = "--type",
            paramLabel = "TYPE",
            description = "Only parts of this type, such as ball-screw or motor.")
    @Nullable
    String type;

    @Option(names = "--series", paramLabel = "SERIES", description = "Only parts of this series.")
    @Nullable
    String series;

    @Option(names = "--format", paramLabel = "text|json", description = "The form of the output; text by default.")
    Format format = Format.TEXT;

    @Override
    Exit run() throws Refusal, IOException {
        Stream.concat(new CompanyCatalogue().problems().stream(), engine().problems().stream())
                .map(Terminal::plain)
                .forEach(err()::println);
        PartSearch search = new PartSearch(engine().extras().catalogue());
        String typeName = type;
        String seriesName = series;
        search = typeName == null
                ? search
                : search.ofType(CatalogueCommand.kind(typeName).view());
        search = seriesName == null ? search : search.inSeries(seriesName);
        String typed = String.join(" ", words);
        List<Entry> designated = Designations.resolve(typed, search.entries()).stream()
                .map(Designations.Match::entry)
                .toList();
        List<Entry> entries = designated.isEmpty() ? search.matching(typed).entries() : designated;
        boolean everything = typeName == null && seriesName == null && words.isEmpty();
        if (format == Format.JSON) {
            json(entries);
        } else if (entries.isEmpty()) {
            out().println("No part matches. linaxis catalogue list shows them all.");
        } else {
            out().print(new CatalogueText(units()).entries(entries)
                    + (everything ? new CatalogueText(units()).standards() : "") + Standards.EDITION_NOTICE + "\n");
        }
        return Exit.OK;
    }

    private void json(List<Entry> entries) throws IOException {
        @SuppressWarnings("resource") // The stream is the process's.
        JsonWriter json = Json.writer(out());
        json.beginObject().name("entries").beginArray();
        for (Entry entry : entries) {
            json.beginObject()
                    .name("series")
                    .value(entry.series())
                    .name("designation")
                    .value(entry.designation());
            json.name("source").value(entry.source()).name("parts").beginArray();
            for (Draft part : entry.parts()) {
                json(json, part);
            }
            json.endArray().name("details").beginObject();
            for (Map.Entry<String, String> detail : entry.details().entrySet()) {
                json.name(detail.getKey()).value(detail.getValue());
            }
            json.endObject().endObject();
        }
        json.endArray()
                .name("notice")
                .value(Standards.EDITION_NOTICE)
                .endObject()
                .flush();
        out().println();
    }

    private static void json(JsonWriter json, Draft part) throws IOException {
        json.beginObject().name("type").value(part.type());
        for (Attribute attribute : CatalogueText.figures(part)) {
            Object value = part.values().get(attribute.name());
            json.name(attribute.name()).beginObject().name("value");
            if (value instanceof Double number) {
                json.value(number);
            } else if (value instanceof Boolean flag) {
                json.value(flag);
            } else {
                json.value(String.valueOf(value));
            }
            json.name("unit")
                    .value(attribute.unit())
                    .name("assumed")
                    .value(Assumed.names(part).contains(attribute.name()))
                    .endObject();
        }
        for (Map.Entry<String, List<Draft>> slot : new TreeMap<>(part.children()).entrySet()) {
            json.name(slot.getKey()).beginArray();
            for (Draft child : slot.getValue()) {
                json(json, child);
            }
            json.endArray();
        }
        json.endObject();
    }
}
