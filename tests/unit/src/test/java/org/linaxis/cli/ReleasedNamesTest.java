package org.linaxis.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.linaxis.engine.Part;
import org.linaxis.engine.runtime.AxisResult;
import org.linaxis.engine.runtime.Engine;
import org.linaxis.testing.Fixtures;
import picocli.CommandLine;

/**
 * Programs and stored files depend on the names in released-names.txt, so none of them may go. To add the new ones of a
 * release, copy target/current-names.txt over it.
 */
class ReleasedNamesTest {
    private static final Path ENGINE = Path.of("../../bundles/org.linaxis.engine");

    private final Set<String> names = new TreeSet<>();

    @Test
    void everyReleasedNameIsStillThere() throws IOException, ReflectiveOperationException {
        addApi("src", "org.linaxis.engine");
        addApi("src-gen", "org.linaxis.engine.parts");
        addIds();
        Constructor<Linaxis> root = Linaxis.class.getDeclaredConstructor(Supplier.class);
        root.setAccessible(true);
        addCommand(new CommandLine(root.newInstance((Supplier<Engine>) Fixtures::engine)));
        Files.write(Files.createDirectories(Path.of("target")).resolve("current-names.txt"), names);

        List<String> released = Files.readAllLines(Path.of("src/test/resources/released-names.txt"));
        assertFalse(released.isEmpty());
        assertEquals(
                List.of(),
                released.stream().filter(name -> !names.contains(name)).toList());
    }

    private void addApi(String folder, String name) throws IOException, ClassNotFoundException {
        try (Stream<Path> files = Files.list(ENGINE.resolve(folder).resolve(name.replace('.', '/')))) {
            for (String source : files.map(path -> path.getFileName().toString())
                    .filter(file -> file.matches("[A-Z].*"))
                    .toList()) {
                addType(Class.forName(name + "." + source.replace(".java", "")));
            }
        }
    }

    private void addType(Class<?> type) {
        if (!Modifier.isPublic(type.getModifiers())) {
            return;
        }
        Stream.<Member[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                .flatMap(Arrays::stream)
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .forEach(member -> names.add("api "
                        + member.toString()
                                .replaceAll("public |final |org\\.linaxis\\.engine\\.|java(\\.[a-z]+)+\\.", "")));
        Arrays.stream(type.getDeclaredClasses()).forEach(this::addType);
    }

    private void addIds() {
        Fixtures.engine().rules().keySet().forEach(id -> names.add("rule " + id));
        Fixtures.engine().limits().forEach((id, limit) -> names.add(("limit " + id + " " + limit.unit()).strip()));
        for (String example : List.of("long-stroke", "router", "lift", "screw-jack")) {
            for (Part axis : Fixtures.machine(Fixtures.EXAMPLES.resolve(example + ".axis"))
                    .children("axes")) {
                AxisResult result = Fixtures.check(axis);
                result.values().forEach((id, value) -> names.add(("value " + id + " " + value.unit()).strip()));
                result.tables()
                        .forEach((id, table) -> table.columns()
                                .forEach(column -> names.add(
                                        ("column " + id + " " + column.name() + " " + column.unit()).strip())));
            }
        }
    }

    private void addCommand(CommandLine command) {
        command.getCommandSpec()
                .optionsMap()
                .keySet()
                .forEach(
                        option -> names.add("option " + command.getCommandSpec().qualifiedName() + " " + option));
        command.getSubcommands().values().forEach(this::addCommand);
    }
}
