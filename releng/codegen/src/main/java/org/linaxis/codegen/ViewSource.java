package org.linaxis.codegen;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The Java source of the typed view of one class or choice of the metamodel. */
final class ViewSource {
    static final String PACKAGE = "org.linaxis.engine.parts";

    private static final String HEAD = """
            // Generated from linaxis.ecore. Do not edit.
            package %s;

            import java.util.List;
            import java.util.Optional;
            import org.linaxis.engine.*;

            """.formatted(PACKAGE);

    /** In the templates, $name is the feature's name, $Name that with a capital, and $KEY its constant. */
    private static final String KEY = """

                /** $doc */
                AttributeKey<$Owner, $Value> $KEY = new AttributeKey<>("$name", $Value.class);

                /** Whether the designer has set {@link #$KEY}. A default does not count. */
                default boolean has$Name() { return has("$name"); }
            """;

    private static final String NUMBER = """

                /** $doc Throws {@link MissingInput} if it is unset and has no default. */
                default Figure $name() { return figure("$name"); }

                /** {@link #$KEY} or its default, if it has either. */
                default Optional<Figure> optional$Name() { return optionalFigure("$name"); }
            """;

    private static final String FLAG = """

                /** $doc */
                default boolean $name() { return flag("$name"); }
            """;

    private static final String CHOICE = """

                /** $doc Throws {@link MissingInput} if it is unset and has no default. */
                default $Value $name() { return optional$Name().orElseThrow(() -> MissingInput.of(this, $KEY)); }

                /** {@link #$KEY} or its default, if it has either. */
                default Optional<$Value> optional$Name() { return text("$name").map($Value::of); }
            """;

    private static final String AS_FIGURE = """

                /** {@link #$KEY} as an input, so that a result can show that it rests on it. */
                default Figure $nameFigure() { return figure("$name"); }
            """;

    private static final String TEXT = """

                /** $doc */
                default Optional<String> $name() { return text("$name"); }
            """;

    private static final String SLOT = """

                /** $doc */
                ChildKey<$Owner> $KEY = new ChildKey<>("$name");
            """;

    private static final String ONE = """

                /** $doc Throws {@link MissingInput} if it is not there. */
                default $Value $name() { return ($Value) require("$name"); }

                /** {@link #$KEY}, if it is there. */
                default Optional<$Value> optional$Name() { return child("$name").map($Value.class::cast); }

                /** Whether {@link #$KEY} is there. */
                default boolean has$Name() { return child("$name").isPresent(); }
            """;

    private static final String ONE_OF_A_KIND = """

                /** {@link #$KEY}, if it is there and of this kind. */
                default <K extends $Value> Optional<K> optional$Name(Class<K> kind) {
                    return child("$name").filter(kind::isInstance).map(kind::cast);
                }
            """;

    private static final String MANY = """

                /** $doc */
                @SuppressWarnings("unchecked") // A snapshot holds only children of the slot's type.
                default List<$Value> $name() { return (List<$Value>) (List<?>) children("$name"); }
            """;

    private static final String MANY_OF_A_KIND = """

                /** Those of {@link #$KEY} that are of this kind. */
                default <K extends $Value> List<K> $name(Class<K> kind) {
                    return children("$name").stream().filter(kind::isInstance).map(kind::cast).toList();
                }
            """;

    /** The ways in from the untyped interfaces, whose signatures cannot change. */
    private static final String AXIS = """

                /** The axis that a calculation is asked about. */
                static Axis of(Part axis) { return (Axis) axis; }

                /** The axis that a calculation runs on. */
                static Axis of(Context context) { return (Axis) context.axis(); }

                /** The axis that the results are for. */
                static Axis of(Results results) { return (Axis) results.axis(); }
            """;

    /** The types that are edited as a whole, and so say that they stay what they are. */
    private static final List<String> ROOTS = List.of("Machine", "Axis");

    private static final String EDITED = """

                @Override
                %s with(List<Edit> edits);
            """;

    private ViewSource() {}

    static boolean isRoot(EClass type) {
        return ROOTS.contains(type.getName());
    }

    /** The annotation "view" renames a view whose own name the API has already. */
    static String name(EClassifier type) {
        return meta(type, "view").isEmpty() ? type.getName() : meta(type, "view");
    }

    static String of(EClass type) {
        String parents = type.getESuperTypes().isEmpty()
                ? "Part"
                : type.getESuperTypes().stream().map(ViewSource::name).collect(Collectors.joining(", "));
        return HEAD
                + "/**\n * %s\n *\n * @noimplement\n */\npublic interface %s extends %s {%s%s}\n"
                        .formatted(
                                doc(type),
                                name(type),
                                parents,
                                (type.getName().equals("Axis") ? AXIS : "")
                                        + (isRoot(type) ? EDITED.formatted(name(type)) : ""),
                                type.getEStructuralFeatures().stream()
                                        .map(ViewSource::members)
                                        .collect(Collectors.joining()));
    }

    static String of(EEnum choice) {
        StringBuilder constants = new StringBuilder();
        StringBuilder cases = new StringBuilder();
        for (EEnumLiteral literal : choice.getELiterals()) {
            String constant = constant(literal.getLiteral());
            constants.append("    %s(\"%s\"),\n".formatted(constant, literal.getLiteral()));
            cases.append("            case \"%s\" -> %s;\n".formatted(literal.getLiteral(), constant));
        }
        return HEAD + """
                /** %2$s A later version may add constants. */
                public enum %1$s implements Literal {
                %3$s    ;

                    private final String literal;

                    %1$s(String literal) { this.literal = literal; }

                    @Override
                    public String literal() { return literal; }

                    static %1$s of(String literal) {
                        return switch (literal) {
                %4$s            default -> throw new IllegalArgumentException(literal);
                        };
                    }
                }
                """.formatted(name(choice), doc(choice), constants, cases);
    }

    private static String members(EStructuralFeature feature) {
        String name = feature.getName();
        return template(feature)
                .replace("$Owner", name(feature.getEContainingClass()))
                .replace("$Value", valueType(feature.getEType()))
                .replace("$KEY", constant(name))
                .replace("$Name", Character.toUpperCase(name.charAt(0)) + name.substring(1))
                .replace("$name", name)
                .replace("$doc", doc(feature));
    }

    private static String template(EStructuralFeature feature) {
        if (feature instanceof EReference slot) {
            boolean hasKinds = slot.getEReferenceType().isAbstract();
            return SLOT
                    + (slot.isMany() ? MANY + (hasKinds ? MANY_OF_A_KIND : "") : ONE + (hasKinds ? ONE_OF_A_KIND : ""));
        }
        return KEY
                + switch (valueType(((EAttribute) feature).getEAttributeType())) {
                    case "Double" -> NUMBER;
                    case "Boolean" -> FLAG + AS_FIGURE;
                    case "String" -> TEXT;
                    default -> CHOICE + AS_FIGURE;
                };
    }

    private static String valueType(EClassifier type) {
        return switch (type.getName()) {
            case "EDouble", "EInt" -> "Double";
            case "EBoolean" -> "Boolean";
            case "EString" -> "String";
            default -> name(type);
        };
    }

    private static String constant(String name) {
        return name.replaceAll("(?<=[a-z])(?=[A-Z])", "_").toUpperCase(Locale.ROOT);
    }

    private static String doc(EModelElement element) {
        String unit = meta(element, "unit");
        String help = meta(element, "help") + (unit.isEmpty() || unit.equals("*") ? "" : " In " + unit + ".");
        return help.replace("&", "&amp;").replace("<", "&lt;").replace("*/", "*&#47;");
    }

    private static String meta(EModelElement element, String key) {
        return Objects.toString(EcoreUtil.getAnnotation(element, "urn:linaxis:meta", key), "");
    }
}
