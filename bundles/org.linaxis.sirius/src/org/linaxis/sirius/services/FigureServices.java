package org.linaxis.sirius.services;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.linaxis.engine.snapshot.Attribute;
import org.linaxis.engine.snapshot.PartType;
import org.linaxis.model.AxisPackage;
import org.linaxis.model.Element;
import org.linaxis.model.edit.items.Entries;
import org.linaxis.model.edit.values.Refusal;
import org.linaxis.sirius.runtime.Dialogs;
import org.linaxis.sirius.runtime.SiriusDialogs;
import org.linaxis.sirius.runtime.Views;

/** Typing figures, with units as in the workbench: in a table's cell, or in a small form. */
public final class FigureServices {
    private final Dialogs dialogs;

    public FigureServices() {
        this(new SiriusDialogs());
    }

    FigureServices(Dialogs dialogs) {
        this.dialogs = dialogs;
    }

    /** The figure in a column, which is empty rather than 0 where it is not set. */
    public String cell(Element row, EObject column) {
        return shown(row, Views.mapping(column));
    }

    /** A column names its attribute by its mapping, and poses as the text "name": in a column of numbers Sirius drops "3 kN". */
    public boolean hasCell(Element row, EObject column) {
        return row.eClass().getEStructuralFeature(Views.mapping(column)) != null;
    }

    public Element setCell(Element row, EObject column, String typed) {
        set(row, List.of(attribute(row, Views.mapping(column))), List.of(typed));
        return row;
    }

    /** A row's kind and number, as findings give them. */
    public String rowName(Element row) {
        int index =
                Views.list(row.eContainer(), row.eContainingFeature().getName()).indexOf(row);
        return PartType.named(row.eClass().getName()).label() + " " + (index + 1);
    }

    /** Renames an element. An empty name is none. */
    public Element rename(Element element, String name) {
        if (name.isBlank()) {
            element.eUnset(AxisPackage.Literals.ELEMENT__NAME);
        } else {
            element.setName(name.strip());
        }
        return element;
    }

    /** Asks for the first group of an element's figures, and for those that place it. */
    public Element editFigures(Element element) {
        List<Attribute> numbers = PartType.named(element.eClass().getName()).attributes().values().stream()
                .filter(Attribute::isNumeric)
                .toList();
        if (!numbers.isEmpty()) {
            ask(
                    element,
                    numbers.stream()
                            .filter(each -> each.group().equals(numbers.get(0).group()) || "Place".equals(each.group()))
                            .map(Attribute::name)
                            .toList());
        }
        return element;
    }

    /** Asks for some figures of an element, and sets all of them or none. */
    void ask(EObject element, List<String> names) {
        List<Attribute> attributes =
                names.stream().map(name -> attribute(element, name)).toList();
        dialogs.ask(attributes.stream()
                        .map(each -> new Dialogs.Field(
                                each.label() + (each.unit().isEmpty() ? "" : " (" + each.unit() + ")"),
                                each.help(),
                                shown(element, each.name())))
                        .toList())
                .ifPresent(typed -> set(element, attributes, typed));
    }

    private void set(EObject element, List<Attribute> attributes, List<String> typed) {
        try {
            Entries.changes(element, attributes, typed).forEach(Entries.Change::apply);
        } catch (Refusal e) {
            dialogs.refuse(e.getMessage() + " Nothing was changed.");
        }
    }

    private static String shown(EObject element, String name) {
        return element.eClass().getEStructuralFeature(name) == null
                ? ""
                : Entries.editable(element, attribute(element, name));
    }

    private static Attribute attribute(EObject element, String name) {
        return PartType.named(element.eClass().getName()).attribute(name);
    }
}
