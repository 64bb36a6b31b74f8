package org.linaxis.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A file or folder in dropins/ that is meant to be a bundle.
 *
 * <p>These go straight to the framework. p2's reconciler would leave out, without a word, a bundle that cannot resolve;
 * this way the bundle is there, and the framework can say what it lacks.
 */
record Dropin(Path path) {
    static final String MANIFEST = JarFile.MANIFEST_NAME;

    private static final String NAME = "Bundle-SymbolicName";

    /** What an update site holds beside its bundles. */
    private static final Set<String> SITE_FILES = Set.of("features", "binary", "artifacts.jar", "content.jar");

    private static final int DEEPEST = 4;

    /** Finds bundles in the folder itself and in the layouts NAME/plugins/ and NAME/eclipse/plugins/. */
    static List<Dropin> in(Path folder) throws IOException {
        List<Dropin> found = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            collect(folder, 1, found);
        }
        return found;
    }

    private static void collect(Path folder, int depth, List<Dropin> found) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.sorted().toList()) {
                String name = entry.getFileName().toString().toLowerCase(Locale.ROOT);
                if (name.startsWith(".") || SITE_FILES.contains(name)) {
                    continue;
                }
                if (name.endsWith(".jar") || name.endsWith(".zip") || Files.exists(entry.resolve(MANIFEST))) {
                    found.add(new Dropin(entry));
                } else if (depth < DEEPEST && Files.isDirectory(entry)) {
                    collect(entry, depth + 1, found);
                }
            }
        }
    }

    /** The bundle's name, or nothing where the file is damaged or is no bundle. */
    Optional<String> symbolicName() {
        try {
            return Optional.ofNullable(manifest())
                    .map(Manifest::getMainAttributes)
                    .map(headers -> headers.getValue(NAME))
                    .map(header -> header.split(";")[0].trim());
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private @Nullable Manifest manifest() throws IOException {
        if (Files.isDirectory(path)) {
            try (InputStream in = Files.newInputStream(path.resolve(MANIFEST))) {
                return new Manifest(in);
            }
        }
        try (JarFile jar = new JarFile(path.toFile(), false)) {
            return jar.getManifest();
        }
    }

    /** Why the framework cannot be given this file, if so. Its list of bundles is cut at commas and has no escape. */
    Optional<String> obstacle(Path plugins) {
        if (symbolicName().isEmpty()) {
            return Optional.of("it is damaged, or its manifest has no " + NAME);
        }
        return location(plugins).contains(",") ? Optional.of("its path has a comma in it") : Optional.empty();
    }

    /** The name under which the framework installs it. */
    String location(Path plugins) {
        return "reference:file:" + (path.startsWith(plugins.getParent()) ? plugins.relativize(path) : path);
    }
}
