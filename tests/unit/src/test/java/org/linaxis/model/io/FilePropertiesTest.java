package org.linaxis.model.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.linaxis.model.AxisPackage;
import org.linaxis.model.Machine;
import org.linaxis.testing.Mutations;

class FilePropertiesTest {
    private static final List<String> PIECES = List.of(
            "<", "&", "\"", "'", "]]>", "-->", " ", "\n", "\r", "\t", "\0", "\u001b", "\u0085", "\u2028", "\ud800",
            "\udc00", "\uffff", "_", "_x", "_x001B", "_x005F_", "x0000_", "ř", "Ω", "😀", "&amp;", "$1", "\\", "a");

    @Property(seed = "1", tries = 300)
    void savingAndLoadingChangesNothing(@ForAll Random random) throws IOException {
        Machine machine = (Machine) element(AxisPackage.Literals.MACHINE, random);
        byte[] saved = AxisFiles.bytes(machine);
        Machine loaded = AxisFiles.read(saved, "x").whole();
        assertTrue(EcoreUtil.equals(machine, loaded), () -> new String(saved, StandardCharsets.UTF_8));
        assertArrayEquals(saved, AxisFiles.bytes(loaded));
    }

    @Property(seed = "2", tries = 600)
    void aDamagedFileIsReadOrRefused(@ForAll Random random) throws IOException {
        AxisFile file;
        try {
            file = AxisFiles.read(Mutations.of(Files.readAllBytes(Samples.CURRENT), random), "x");
        } catch (RefusedFile e) {
            assertFalse(e.reason().isBlank() || e.reason().contains("Exception"), e.reason());
            return;
        }
        file.problems()
                .forEach(problem ->
                        assertTrue(problem.line() > 0 && !problem.message().isBlank()));
        assertTrue(EcoreUtil.equals(
                file.machine(),
                AxisFiles.read(AxisFiles.bytes(file.machine()), "x").whole()));
    }

    private static EObject element(EClass kind, Random random) {
        List<EClass> types = AxisPackage.eINSTANCE.getEClassifiers().stream()
                .filter(candidate -> candidate instanceof EClass type && !type.isAbstract() && kind.isSuperTypeOf(type))
                .map(EClass.class::cast)
                .toList();
        EObject element = EcoreUtil.create(pick(types, random));
        for (EAttribute attribute : element.eClass().getEAllAttributes()) {
            if (random.nextBoolean()) {
                element.eSet(attribute, value(attribute, random));
            }
        }
        for (EReference slot : element.eClass().getEAllContainments()) {
            List<EObject> children = random.ints(random.nextInt(slot.isMany() ? 3 : 2))
                    .mapToObj(any -> element(slot.getEReferenceType(), random))
                    .toList();
            if (!children.isEmpty()) {
                element.eSet(slot, slot.isMany() ? children : children.get(0));
            }
        }
        return element;
    }

    private static Object value(EAttribute attribute, Random random) {
        if (attribute.getEType() instanceof EEnum choice) {
            return pick(choice.getELiterals(), random).getInstance();
        }
        return switch (attribute.getEType().getName()) {
            case "EBoolean" -> random.nextBoolean();
            case "EInt" -> random.nextInt();
            case "EDouble" ->
                pick(
                        List.of(
                                attribute.getDefaultValue(),
                                (double) random.nextInt(10_000),
                                random.nextGaussian() * Math.pow(10, random.nextInt(-300, 300))),
                        random);
            default ->
                String.join(
                        "",
                        random.ints(random.nextInt(6), 0, PIECES.size())
                                .mapToObj(PIECES::get)
                                .toList());
        };
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
