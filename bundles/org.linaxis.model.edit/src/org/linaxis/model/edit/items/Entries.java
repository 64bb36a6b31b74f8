package org.linaxis.model.edit.items;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Edit;
import org.linaxis.engine.Part;
import org.linaxis.engine.UnitSystem;
import org.linaxis.engine.runtime.Engine;
import org.linaxis.engine.snapshot.Attribute;
import org.linaxis.engine.snapshot.Drafts;
import org.linaxis.engine.snapshot.Models;
import org.linaxis.engine.snapshot.PartType;
import org.linaxis.model.AxisPackage;
import org.linaxis.model.Component;
import org.linaxis.model.CurvePoint;
import org.linaxis.model.Motor;
import org.linaxis.model.edit.values.Provenance;
import org.linaxis.model.edit.values.Refusal;
import org.linaxis.model.edit.values.Standing;
import org.linaxis.model.edit.values.Values;

/** An element's values as text, and what typing changes, by the workbench's own conventions. */
public final class Entries {
    private static final Engine ENGINE = Engine.installed();
    /** Diagrams and tables save what they show, so they show the units of the file. */
    static final Values VALUES = new Values(UnitSystem.METRIC);

    /** Typing takes ~ too, but in a table that reads as a minus. */
    private static final String GUESS = "≈";

    /** Sets an attribute to a value of its EMF type, or unsets it. */
    public record Change(
            EObject element, EAttribute feature, @Nullable Object value) {
        public void apply() {
            if (value == null) {
                element.eUnset(feature);
            } else {
                element.eSet(feature, value);
            }
        }
    }

    private Entries() {}

    public static PartType type(EObject element) {
        return PartType.named(element.eClass().getName());
    }

    /** The text to edit: empty where nothing is set, and with a leading ≈ for an assumed number. */
    public static String editable(EObject element, Attribute attribute) {
        return editable(own(element), attribute);
    }

    private static String editable(Draft draft, Attribute attribute) {
        boolean guess = attribute.isNumeric() && Standing.of(draft, attribute) == Standing.ASSUMED;
        return (guess ? GUESS : "") + VALUES.editable(draft, attribute);
    }

    /** How an attribute reads with this text in it: with its unit, and with where the value comes from. */
    static String shown(EObject element, Attribute attribute, String typed) {
        Draft draft;
        try {
            draft = typed(own(element), attribute, typed);
        } catch (Refusal e) {
            return typed;
        }
        String unit = VALUES.unit(attribute);
        String value = VALUES.shown(draft, attribute) + (unit.isEmpty() || "°".equals(unit) ? "" : " ") + unit;
        return switch (Standing.of(draft, attribute)) {
            case SET -> value;
            case ASSUMED -> value + " (assumed)";
            case DEFAULT -> value + " (default)";
            case ASSUMED_DEFAULT -> value + " (assumed default)";
            case UNSET ->
                attribute.kind() == Attribute.Kind.TEXT ? "" : "not set" + (unit.isEmpty() ? "" : " (" + unit + ")");
        };
    }

    static Optional<String> objection(EObject element, Attribute attribute, String typed) {
        try {
            typed(own(element), attribute, typed);
            return Optional.empty();
        } catch (Refusal e) {
            return Optional.of(e.getMessage());
        }
    }

    /** What typing these texts changes, including a part's claim to be a catalogue's. */
    public static List<Change> changes(EObject element, List<Attribute> attributes, List<String> texts) throws Refusal {
        EObject owner = element instanceof CurvePoint && element.eContainer() != null ? element.eContainer() : element;
        Part before = Models.snapshot(owner instanceof Component ? Models.draft(owner) : own(owner));
        Part part = owner == element
                ? before
                : before.children(element.eContainingFeature().getName())
                        .get(((Motor) owner).getCurve().indexOf(element));
        Draft draft = part.draft();
        for (int i = 0; i < attributes.size(); i++) {
            draft = typed(draft, attributes.get(i), texts.get(i));
        }
        Draft after = before.with(Drafts.edits(part, draft)).draft();
        if (owner instanceof Component && before.has(AxisPackage.Literals.COMPONENT__SOURCE.getName())) {
            after = Provenance.after(before.draft(), after, ENGINE.extras().catalogue());
        }
        List<Change> changes = new ArrayList<>();
        for (Edit edit : Drafts.edits(before, after)) {
            if (edit instanceof Edit.Assign assign) {
                changes.add(change(Models.resolve(owner, assign.path()).orElseThrow(), assign));
            }
        }
        return changes;
    }

    private static Change change(EObject element, Edit.Assign assign) {
        EAttribute feature = (EAttribute) element.eClass().getEStructuralFeature(assign.attribute());
        EObject sample = Models.create(Draft.of(element.eClass().getName()).with(assign.attribute(), assign.value()));
        return new Change(element, feature, assign.value() == null ? null : sample.eGet(feature));
    }

    private static Draft typed(Draft draft, Attribute attribute, String text) throws Refusal {
        if (text.equals(editable(draft, attribute))) {
            return draft;
        }
        // The mark of an assumed number is part of its text here, so typing without it takes it away.
        Draft unmarked = attribute.isNumeric() ? Values.with(draft, attribute.name(), null) : draft;
        return VALUES.typed(unmarked, attribute, text);
    }

    /** The element without its children, of which an axis can have many thousands. */
    private static Draft own(EObject element) {
        EObject copy = EcoreUtil.create(element.eClass());
        element.eClass().getEAllAttributes().stream()
                .filter(element::eIsSet)
                .forEach(feature -> copy.eSet(feature, element.eGet(feature)));
        return Models.draft(copy);
    }
}
