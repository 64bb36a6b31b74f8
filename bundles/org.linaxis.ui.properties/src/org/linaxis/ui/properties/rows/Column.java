package org.linaxis.ui.properties.rows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.linaxis.engine.parts.CurvePoint;
import org.linaxis.engine.parts.Element;
import org.linaxis.engine.snapshot.Attribute;
import org.linaxis.engine.snapshot.PartType;
import org.linaxis.ui.properties.form.Children;
import org.linaxis.ui.style.Shown;

/**
 * A column of a table of elements.
 *
 * @param attribute what it holds, or null for the column that says which kind of element a row is
 */
public record Column(@Nullable Attribute attribute) {
    /** The columns for the elements of a type: name, kind, what only some kinds have, then what all have. */
    static List<Column> of(String type) {
        List<PartType> kinds = Children.concrete(type);
        PartType common = PartType.named(type);
        Map<String, Attribute> figures = new LinkedHashMap<>();
        kinds.stream()
                .flatMap(kind -> kind.attributes().values().stream())
                .sorted(Comparator.comparing(figure -> common.attributes().containsKey(figure.name())))
                .filter(figure -> !PartType.of(Element.class).attributes().containsKey(figure.name()))
                .forEach(figure -> figures.putIfAbsent(figure.name(), figure));
        List<Column> columns = new ArrayList<>();
        if (!common.is(CurvePoint.class)) {
            columns.add(new Column(common.attribute(Element.NAME.name())));
        }
        if (kinds.size() > 1) {
            columns.add(new Column(null));
        }
        figures.values().forEach(figure -> columns.add(new Column(figure)));
        return List.copyOf(columns);
    }

    private Optional<Attribute> held() {
        return Optional.ofNullable(attribute);
    }

    public String name() {
        return held().map(Attribute::name).orElse("");
    }

    public String label() {
        return held().map(Attribute::label).orElse("Kind");
    }

    public String unit() {
        return held().map(Shown.values()::unit).orElse("");
    }

    public String help() {
        return held().map(Shown.values()::help).orElse("Type the first letter of a kind, or press Space for the next.");
    }

    public boolean isNumeric() {
        return held().filter(Attribute::isNumeric).isPresent();
    }

    public boolean isText() {
        return held().filter(found -> found.kind() == Attribute.Kind.TEXT).isPresent();
    }

    /** Its heading in a spreadsheet, such as "Force [N]". */
    public String heading() {
        return unit().isEmpty() ? label() : label() + " [" + unit() + ']';
    }

    /** Whether a row of this type has the column. */
    boolean appliesTo(String type) {
        return attribute == null || PartType.named(type).attributes().containsKey(name());
    }
}
