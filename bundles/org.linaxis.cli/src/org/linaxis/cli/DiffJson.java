package org.linaxis.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import org.linaxis.compare.AxisDifference;
import org.linaxis.compare.Change;
import org.linaxis.compare.Difference;
import org.linaxis.compare.FindingChange;

/** The JSON of diff. */
final class DiffJson {
    private DiffJson() {}

    static void write(PrintWriter out, Design before, Design after, Difference difference) throws IOException {
        JsonWriter json = Json.writer(out).beginObject();
        json.name("version").value(Linaxis.version());
        json.name("old").jsonValue(file(before).toString());
        json.name("new").jsonValue(file(after).toString());
        Json.array(json, "changes", difference.machine(), DiffJson::change);
        json.name("axes").beginArray();
        for (AxisDifference axis : difference.axes()) {
            json.beginObject().name("name").value(axis.latest().name());
            json.name("status").value(Json.id(axis.status()));
            if (axis.before().isPresent()) {
                json.name("old").jsonValue(state(axis.before().get()).toString());
            }
            if (axis.after().isPresent()) {
                json.name("new").jsonValue(state(axis.after().get()).toString());
            }
            Json.array(json, "changes", axis.changes(), DiffJson::change);
            Json.array(json, "verdicts", axis.flipped(), DiffJson::finding);
            Json.array(json, "margins", axis.moved(), DiffJson::finding);
            json.endObject();
        }
        json.endArray().endObject().flush();
        out.print('\n');
    }

    private static Json file(Design design) {
        return new Json().put("path", design.name()).put("sha256", design.file().sha256());
    }

    private static Json state(AxisDifference.State axis) {
        return new Json()
                .put("name", axis.name())
                .put("element", axis.path())
                .put("verdict", axis.verdict().id());
    }

    private static Json change(Change change) {
        Json object = new Json()
                .put("kind", Json.id(change.kind()))
                .put("part", change.part())
                .put("element", change.path())
                .put("id", change.id())
                .put("label", change.label())
                .ifAny("unit", change.unit());
        side(object, "old", change.before());
        side(object, "new", change.after());
        return object;
    }

    private static void side(Json object, String key, Change.Side side) {
        if (!side.words().isEmpty()) {
            object.put(
                    key,
                    new Json()
                            .ifAny("value", side.number())
                            .put("text", side.words().toString()));
        }
    }

    private static Json finding(FindingChange change) {
        Json object = new Json()
                .put("id", change.rule().id())
                .put("part", change.part())
                .put("element", change.path());
        change.before().ifPresent(standing -> object.put("old", standing(standing)));
        change.after().ifPresent(standing -> object.put("new", standing(standing)));
        return object;
    }

    private static Json standing(FindingChange.Standing standing) {
        return new Json()
                .put("verdict", standing.verdict().id())
                .put("waived", standing.waived())
                .ifAny("margin", standing.margin())
                .put("message", standing.statement().toString());
    }
}
