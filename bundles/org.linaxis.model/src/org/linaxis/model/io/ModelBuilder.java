package org.linaxis.model.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.linaxis.model.AxisFactory;
import org.linaxis.model.AxisPackage;
import org.linaxis.model.Machine;

/** Applies the metamodel to a file's tree. What does not fit becomes a problem, and the rest is still read. */
final class ModelBuilder {
    private final String name;
    private final List<FileProblem> problems = new ArrayList<>();
    private final Lines lines = new Lines();

    ModelBuilder(String name) {
        this.name = name;
    }

    AxisFile build(XmlDocument document, byte[] content) throws RefusedFile {
        Machine machine = AxisFactory.eINSTANCE.createMachine();
        fill(machine, "", document.root(), document);
        return new AxisFile(name, machine, List.copyOf(problems), lines, AxisFile.digest(content));
    }

    private void fill(EObject element, String path, XmlElement source, XmlDocument document) throws RefusedFile {
        lines.put(path, source);
        EClass type = element.eClass();
        List<EAttribute> order = new ArrayList<>();
        for (XmlElement.Attribute given : source.attributes()) {
            if (!(type.getEStructuralFeature(given.name()) instanceof EAttribute attribute)) {
                report(given.line(), path, type, given.name(), Objections.unknownAttribute(type, given.name()));
                continue;
            }
            Optional<Object> value = Values.parse(attribute, given.value());
            if (value.isPresent()) {
                element.eSet(attribute, value.get());
                order.add(attribute);
            } else {
                report(given.line(), path, type, given.name(), Objections.badValue(attribute, given.value()));
            }
        }
        Layout.keep(element, source, order, document);
        for (XmlElement child : source.children()) {
            addChild(element, path, child, document);
        }
    }

    private void addChild(EObject parent, String path, XmlElement source, XmlDocument document) throws RefusedFile {
        if (!(parent.eClass().getEStructuralFeature(source.name()) instanceof EReference slot)) {
            report(source.line(), path, parent.eClass(), "", Objections.unknownElement(parent.eClass(), source));
            return;
        }
        String childPath = path.isEmpty() ? slot.getName() : path + '/' + slot.getName();
        if (!slot.isMany() && parent.eIsSet(slot)) {
            report(source.line(), path, parent.eClass(), "", Objections.secondChild(slot, lines.of(childPath)));
            return;
        }
        Object named = source.type().isEmpty()
                ? slot.getEReferenceType()
                : AxisPackage.eINSTANCE.getEClassifier(source.type());
        if (!(named instanceof EClass type)
                || type.isAbstract()
                || !slot.getEReferenceType().isSuperTypeOf(type)) {
            report(source.line(), path, parent.eClass(), "", Objections.badType(slot, source.type()));
            return;
        }
        EObject child = EcoreUtil.create(type);
        if (slot.isMany()) {
            InternalEList<EObject> siblings = children(parent, slot);
            childPath += "[" + siblings.size() + "]";
            siblings.addUnique(child);
        } else {
            parent.eSet(slot, child);
        }
        fill(child, childPath, source, document);
    }

    @SuppressWarnings("unchecked") // EMF's reflective API returns the list of a many-valued reference as an Object.
    private static InternalEList<EObject> children(EObject parent, EReference slot) {
        return (InternalEList<EObject>) parent.eGet(slot);
    }

    private void report(int line, String path, EClass type, String attribute, String objection) throws RefusedFile {
        if (problems.size() == FileLimits.PROBLEMS) {
            FileProblem first = problems.get(0);
            throw new RefusedFile(
                    name,
                    first.line(),
                    first.message() + " Reading stopped after " + FileLimits.PROBLEMS + " problems.");
        }
        problems.add(new FileProblem(line, path, attribute, label(type), objection));
    }

    private static String label(EClass type) {
        return Objects.requireNonNullElse(EcoreUtil.getAnnotation(type, "urn:linaxis:meta", "label"), type.getName());
    }
}
