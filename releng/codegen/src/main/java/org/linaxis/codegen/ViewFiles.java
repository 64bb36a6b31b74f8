package org.linaxis.codegen;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;

/** Writes the engine's typed views of the metamodel, and the snapshots that implement them. */
final class ViewFiles {
    private static final String SNAPSHOTS = "org.linaxis.engine.snapshot";

    private static final String EDITED =
            "\n        @Override public %1$s with(List<Edit> edits) { return (%1$s) super.with(edits); }";

    private ViewFiles() {}

    static void write(EPackage metamodel, Path folder) throws IOException {
        StringBuilder classes = new StringBuilder();
        StringBuilder cases = new StringBuilder();
        StringBuilder names = new StringBuilder();
        for (EClassifier classifier : metamodel.getEClassifiers()) {
            String view = ViewSource.name(classifier);
            if (classifier instanceof EEnum choice) {
                write(folder, ViewSource.PACKAGE, view, ViewSource.of(choice));
            } else if (classifier instanceof EClass type) {
                write(folder, ViewSource.PACKAGE, view, ViewSource.of(type));
                names.append("            case \"%s\" -> %s.class;\n".formatted(type.getName(), view));
                if (!type.isAbstract()) {
                    cases.append("            case \"%s\" -> new %sSnapshot(draft, place);\n"
                            .formatted(type.getName(), view));
                    classes.append("""

                                private static final class %1$sSnapshot extends Snapshot implements %1$s {
                                    %1$sSnapshot(Draft draft, Place place) { super(draft, place); }%2$s
                                }
                            """.formatted(view, ViewSource.isRoot(type) ? EDITED.formatted(view) : ""));
                }
            }
        }
        write(folder, ViewSource.PACKAGE, "package-info", """
                /**
                 * Typed, immutable views of a machine's elements, generated from linaxis.ecore. Every Part implements the view
                 * of its type, so instanceof tells the kinds apart. Start at Axis.of.
                 */
                @org.eclipse.jdt.annotation.NonNullByDefault
                package %s;
                """.formatted(ViewSource.PACKAGE));
        write(folder, SNAPSHOTS, "TypedSnapshots", """
                // Generated from linaxis.ecore. Do not edit.
                package %s;

                import java.util.List;
                import org.linaxis.engine.*;
                import %s.*;

                final class TypedSnapshots {
                    private TypedSnapshots() {}

                    static Snapshot create(Draft draft, Snapshot.Place place) {
                        return switch (draft.type()) {
                %s            default -> throw new IllegalArgumentException(PartType.named(draft.type()).name() + " is abstract");
                        };
                    }

                    static Class<? extends Part> view(String type) {
                        return switch (type) {
                %s            default -> throw new IllegalArgumentException("there is no type " + type);
                        };
                    }
                %s}
                """.formatted(SNAPSHOTS, ViewSource.PACKAGE, cases, names, classes));
    }

    private static void write(Path folder, String inPackage, String name, String source) throws IOException {
        Path file = Files.createDirectories(folder.resolve(inPackage.replace('.', '/')))
                .resolve(name + ".java");
        Files.writeString(file, source);
    }
}
