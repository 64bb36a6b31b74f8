package org.linaxis.engine.snapshot;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Edit;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Machine;
import org.linaxis.engine.units.Numbers;
import org.linaxis.model.AxisPackage;

/** The bridge between the mutable EMF model and its snapshots. Call it on the thread that owns the model. */
public final class Models {
    private Models() {}

    /** An immutable copy of a whole machine. */
    public static Machine snapshot(EObject machine) {
        return machine(draft(machine));
    }

    /** A draft as the root of a snapshot. This refuses a draft that does not fit the metamodel. */
    public static Part snapshot(Draft root) {
        return Snapshot.root(root);
    }

    public static Machine machine(Draft machine) {
        return (Machine) snapshot(machine);
    }

    /** An axis by itself, outside any machine. */
    public static Axis axis(Draft axis) {
        return (Axis) snapshot(axis);
    }

    public static Draft draft(EObject element) {
        Draft draft = Draft.of(element.eClass().getName());
        for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
            if (!element.eIsSet(feature)) {
                continue;
            }
            draft = feature instanceof EReference
                    ? draft.withChildren(
                            feature.getName(),
                            children(element, feature).stream()
                                    .map(Models::draft)
                                    .toList())
                    : draft.with(feature.getName(), plain(element.eGet(feature)));
        }
        return draft;
    }

    /** A new model element with the draft's content. */
    public static EObject create(Draft draft) {
        PartType.named(draft.type()).verify(draft);
        EObject element = EcoreUtil.create((EClass) AxisPackage.eINSTANCE.getEClassifier(draft.type()));
        draft.values().forEach((name, value) -> assign(element, name, value));
        draft.children().forEach((name, drafts) -> drafts.forEach(child -> add(element, name, create(child))));
        return element;
    }

    /** Applies edits to a machine: all of them, or none if one does not fit. */
    public static void apply(EObject machine, List<Edit> edits) {
        List<Runnable> changes =
                edits.stream().map(edit -> prepare(machine, edit)).toList();
        changes.forEach(Runnable::run);
    }

    private static Runnable prepare(EObject machine, Edit edit) {
        EObject target = resolve(machine, edit.path())
                .orElseThrow(() -> new IllegalArgumentException("there is no element " + edit.path()));
        PartType type = PartType.named(target.eClass().getName());
        if (edit instanceof Edit.Assign assign) {
            type.verify(Draft.of(type.name())
                    .with(type.attribute(assign.attribute()).name(), assign.value()));
            return () -> assign(target, assign.attribute(), assign.value());
        }
        if (edit instanceof Edit.Add add) {
            type.verify(Draft.of(type.name()).withChild(add.name(), add.child()));
            EObject child = create(add.child());
            return () -> add(target, add.name(), child);
        }
        return () -> EcoreUtil.remove(target);
    }

    /** The model element at a path. */
    public static Optional<EObject> resolve(EObject machine, String path) {
        EObject element = machine;
        for (String step : Paths.steps(path)) {
            EStructuralFeature feature = element.eClass().getEStructuralFeature(Paths.slot(step));
            List<EObject> children = feature instanceof EReference ? children(element, feature) : List.of();
            if (Paths.index(step) >= children.size()) {
                return Optional.empty();
            }
            element = children.get(Paths.index(step));
        }
        return Optional.of(element);
    }

    /** The path of a model element within its machine. */
    public static String path(EObject element) {
        EObject parent = element.eContainer();
        if (parent == null) {
            return "";
        }
        EReference slot = element.eContainmentFeature();
        return Paths.child(
                path(parent),
                slot.getName(),
                slot.isMany() ? children(parent, slot).indexOf(element) : -1);
    }

    static Object plain(Object value) {
        if (value instanceof Enumerator literal) {
            return literal.getLiteral();
        }
        return value instanceof Number number ? Double.valueOf(number.doubleValue()) : value;
    }

    private static void assign(EObject element, String name, @Nullable Object value) {
        EAttribute feature = (EAttribute) element.eClass().getEStructuralFeature(name);
        if (value == null) {
            element.eUnset(feature);
        } else {
            String text = value instanceof Number number ? Numbers.exact(number.doubleValue()) : value.toString();
            element.eSet(feature, EcoreUtil.createFromString(feature.getEAttributeType(), text));
        }
    }

    private static void add(EObject parent, String name, EObject child) {
        EStructuralFeature feature = parent.eClass().getEStructuralFeature(name);
        if (feature.isMany()) {
            children(parent, feature).add(child);
        } else {
            parent.eSet(feature, child);
        }
    }

    @SuppressWarnings("unchecked") // EMF's reflective API returns the list of a many-valued reference as an Object.
    private static List<EObject> children(EObject parent, EStructuralFeature reference) {
        Object content = parent.eGet(reference);
        if (content == null) {
            return List.of();
        }
        return reference.isMany() ? (List<EObject>) content : List.of((EObject) content);
    }
}
