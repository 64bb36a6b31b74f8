package org.linaxis.model.edit.items;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.ItemPropertyDescriptor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.linaxis.engine.snapshot.Attribute;
import org.linaxis.model.edit.values.Refusal;

/** One line of the Properties view. Its value is the text that is typed, since a number cannot say that it is not set. */
@NonNullByDefault({})
final class Property extends ItemPropertyDescriptor {
    private final Attribute attribute;

    Property(AdapterFactory factory, EClass type, Attribute attribute) {
        // Sirius's diagrams drop the category and sort by name, so the name carries the group too.
        super(
                factory,
                null,
                attribute.group() + ": " + attribute.label(),
                Entries.VALUES.help(attribute),
                type.getEStructuralFeature(attribute.name()),
                true,
                attribute.group());
        this.attribute = attribute;
    }

    @Override
    public String getId(Object object) {
        return attribute.name();
    }

    @Override
    public Object getPropertyValue(Object object) {
        return Entries.editable((EObject) object, attribute);
    }

    @Override
    public IItemLabelProvider getLabelProvider(Object object) {
        return new IItemLabelProvider() {
            @Override
            public String getText(Object value) {
                return Entries.shown((EObject) object, attribute, Objects.toString(value, ""));
            }

            @Override
            public Object getImage(Object value) {
                return null;
            }
        };
    }

    @Override
    public Collection<?> getChoiceOfValues(Object object) {
        return switch (attribute.kind()) {
            case FLAG -> List.of("", "yes", "no");
            case CHOICE ->
                Stream.concat(Stream.of(""), attribute.literals().stream().map(Attribute::words))
                        .toList();
            default -> null;
        };
    }

    @Override
    public boolean isMultiLine(Object object) {
        return List.of("description", "text", "reason").contains(attribute.name());
    }

    @Override
    public ValueHandler getValueHandler(Object object) {
        return new ValueHandler() {
            @Override
            public Object toValue(String typed) {
                return typed;
            }

            @Override
            public String toString(Object value) {
                return Objects.toString(value, "");
            }

            @Override
            public String isValid(String typed) {
                return Entries.objection((EObject) object, attribute, toString(typed))
                        .orElse(null);
            }
        };
    }

    @Override
    public void resetPropertyValue(Object object) {
        setPropertyValue(object, "");
    }

    @Override
    public void setPropertyValue(Object object, Object value) {
        EObject element = (EObject) object;
        List<Entries.Change> changes;
        try {
            changes = Entries.changes(element, List.of(attribute), List.of(Objects.toString(value, "")));
        } catch (Refusal e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
        EditingDomain domain = getEditingDomain(element);
        if (domain == null) {
            changes.forEach(Entries.Change::apply);
        } else if (!changes.isEmpty()) {
            CompoundCommand command = new CompoundCommand("Change " + attribute.label());
            changes.forEach(change -> command.append(new SetCommand(
                    domain,
                    change.element(),
                    change.feature(),
                    change.value() == null ? SetCommand.UNSET_VALUE : change.value())));
            domain.getCommandStack().execute(command);
        }
    }
}
