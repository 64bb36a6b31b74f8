package org.linaxis.model.io;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EReference;
import org.linaxis.model.AxisPackage;

/**
 * The messages about what does not fit the metamodel. Each follows the name of the element that it is about, and uses
 * the names that the file uses.
 */
final class Objections {
    private Objections() {}

    static String unknownAttribute(EClass type, String name) {
        String start = " has no attribute " + Spelling.quote(name) + ".";
        if (type.getEStructuralFeature(name) != null) {
            return start + " Write it as an element, <" + name + ">.";
        }
        List<String> known = names(type.getEAllAttributes());
        return start + Spelling.suggestion(name, known).orElseGet(() -> " It has " + String.join(", ", known) + ".");
    }

    static String badValue(EAttribute attribute, String text) {
        return ": " + attribute.getName() + " is " + Spelling.quote(text) + " but must be "
                + Values.expectation(attribute, text);
    }

    static String unknownElement(EClass parent, XmlElement element) {
        String name = element.name();
        if (name.equals(XmlElement.TEXT)) {
            return " holds the stray text "
                    + Spelling.quote(element.attributes().get(0).value())
                    + ". Remove it, or put it in a comment: <!-- … -->.";
        }
        String start = " has no element " + Spelling.quote(name) + ".";
        if (parent.getEStructuralFeature(name) != null) {
            return start + " Write it as an attribute, " + name + "=\"…\".";
        }
        List<String> known = names(parent.getEAllReferences());
        return start
                + Spelling.suggestion(name, known)
                        .orElseGet(() -> known.isEmpty() ? " Remove it." : " It has " + String.join(", ", known) + ".");
    }

    static String secondChild(EReference slot, int firstLine) {
        return " can have only one <" + slot.getName() + ">, and has one on line " + firstLine
                + ". Remove one of them.";
    }

    static String badType(EReference slot, String given) {
        List<String> known = AxisPackage.eINSTANCE.getEClassifiers().stream()
                .filter(candidate -> candidate instanceof EClass type
                        && !type.isAbstract()
                        && slot.getEReferenceType().isSuperTypeOf(type))
                .map(ENamedElement::getName)
                .toList();
        String types = Spelling.alternatives(
                known.stream().map(type -> AxisPackage.eNS_PREFIX + ':' + type).toList());
        if (given.isEmpty()) {
            return ": <" + slot.getName() + "> needs an xsi:type: " + types + ".";
        }
        return ": <" + slot.getName() + "> has the type " + Spelling.quote(given) + " but must be " + types + "."
                + Spelling.suggestion(given, known).orElse("");
    }

    private static List<String> names(List<? extends ENamedElement> features) {
        return features.stream().map(ENamedElement::getName).toList();
    }
}
