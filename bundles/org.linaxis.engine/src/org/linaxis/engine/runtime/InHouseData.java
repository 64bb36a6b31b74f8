package org.linaxis.engine.runtime;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Edit;
import org.linaxis.engine.Field;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Data;
import org.linaxis.engine.parts.Element;

/** Reads and writes the values that in-house bundles keep on elements. */
public final class InHouseData {
    /** A field, and the bundle that declares it. */
    public record OwnedField(String bundle, Field field) {}

    private InHouseData() {}

    public static Optional<String> text(Part part, String bundle, String key) {
        return entry(part, bundle, key).flatMap(Data::value);
    }

    /** The edits that set a value, or remove it if it is null. */
    public static List<Edit> set(Part part, String bundle, String key, @Nullable String value) {
        Optional<Data> entry = entry(part, bundle, key);
        if (value == null) {
            return entry.map(Edit::remove).stream().toList();
        }
        Draft fresh = Draft.of(Data.class)
                .with(Data.BUNDLE, bundle)
                .with(Data.KEY, key)
                .with(Data.VALUE, value);
        return List.of(
                entry.isPresent()
                        ? Edit.set(entry.get(), Data.VALUE, value)
                        : Edit.add(owner(part), Element.DATA, fresh));
    }

    private static Optional<Data> entry(Part part, String bundle, String key) {
        return owner(part).data().stream()
                .filter(data ->
                        data.bundle().equals(Optional.of(bundle)) && data.key().equals(Optional.of(key)))
                .findFirst();
    }

    private static Element owner(Part part) {
        if (part instanceof Element element) {
            return element;
        }
        throw new IllegalArgumentException(part.type() + " carries no data");
    }
}
