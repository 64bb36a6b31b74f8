package org.linaxis.ui.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.linaxis.engine.AttributeKey;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Message;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.Carriage;
import org.linaxis.engine.parts.MotionProfile;
import org.linaxis.engine.parts.Move;
import org.linaxis.engine.parts.Step;
import org.linaxis.engine.snapshot.Assumed;
import org.linaxis.engine.snapshot.Attribute;
import org.linaxis.engine.snapshot.Drafts;
import org.linaxis.engine.snapshot.PartType;
import org.linaxis.engine.units.Numbers;
import org.linaxis.kinds.Duties;
import org.linaxis.sizing.Unsuitable;
import org.linaxis.sizing.search.Sizing;
import org.linaxis.ui.style.Labels;
import org.linaxis.ui.style.Shown;
import org.linaxis.ui.style.Theme;
import org.linaxis.ui.style.Tone;
import org.linaxis.ui.style.Words;

/** The fields for what an axis must do, and the edits that they stand for. */
final class Requirements {
    private record Entry(Attribute attribute, Text text, Optional<Double> present) {
        OptionalDouble read() throws Unsuitable {
            if (present.map(figure -> Shown.values().editable(figure, attribute.unit()))
                    .equals(Optional.of(text.getText()))) {
                return OptionalDouble.of(present.get());
            }
            OptionalDouble figure = Controls.read(text, attribute.label(), attribute.unit());
            Optional<Message> objection =
                    figure.isPresent() ? attribute.objection(figure.getAsDouble()) : Optional.empty();
            if (objection.isPresent()) {
                throw new Unsuitable(Message.of("{} {}.", attribute.label(), objection.get()));
            }
            return figure;
        }
    }

    private final Axis axis;
    private final Runnable changed;
    private final List<Entry> ofAxis = new ArrayList<>();
    private final List<Entry> ofCarriage = new ArrayList<>();
    private final List<Entry> ofMove = new ArrayList<>();

    /** @param parent has a grid of three columns */
    Requirements(Composite parent, Axis axis, double usualLife, Runnable changed) {
        this.axis = axis;
        this.changed = changed;
        ofAxis.add(entry(parent, axis.draft(), Axis.STROKE, ""));

        ofAxis.add(entry(parent, axis.draft(), Axis.REQUIRED_LIFE, Numbers.format(usualLife)));
        ofAxis.add(entry(parent, axis.draft(), Axis.POSITION_TOLERANCE, "none"));
        ofAxis.add(entry(parent, axis.draft(), Axis.MAX_SCREW_DIAMETER, "any"));
        ofAxis.add(entry(parent, axis.draft(), Axis.MAX_SCREW_LENGTH, "any"));
        Draft carriage = axis.optionalCarriage().map(Part::draft).orElse(Draft.of(Carriage.class));
        // A spectrum's forces already include weight, so these three would not change them.
        if (!Duties.hasSpectrum(axis.draft())) {
            ofAxis.add(entry(parent, axis.draft(), Axis.INCLINATION, "0"));
            Stream.of(Carriage.MASS, Carriage.PAYLOAD).forEach(key -> ofCarriage.add(entry(parent, carriage, key, "")));
        }
        Label duty = Labels.stretching(parent, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .indent(0, 8)
                .hint(100, SWT.DEFAULT)
                .applyTo(duty);
        Theme.tint(duty, Tone.MUTED);
        duty.setText(Words.plain(axis.optionalDuty()
                .map(part -> "Loads and speeds are those of the axis's "
                        + Message.inSentence(PartType.of(part).label()) + ".")
                .orElse("The axis has no duty. These make one that runs the whole stroke, out and back:")));
        if (!axis.hasDuty()) {
            Stream.of(Move.SPEED, Move.ACCELERATION, Step.PROCESS_FORCE)
                    .forEach(key -> ofMove.add(entry(parent, Draft.of(Move.class), key, "")));
        }
    }

    private Entry entry(Composite parent, Draft owner, AttributeKey<?, Double> key, String blank) {
        Attribute attribute = PartType.named(owner.type()).attribute(key.name());
        Controls.label(parent, key == Carriage.MASS ? "Carriage's mass" : attribute.label());
        Text text = Controls.field(parent, 110);
        text.setText(owner.get(key)
                .map(figure -> Shown.values().editable(figure, attribute.unit()))
                .orElse(""));
        text.setMessage(blank);
        text.setToolTipText(attribute.help());
        text.addListener(SWT.Modify, event -> changed.run());
        Theme.tint(Controls.label(parent, Shown.unit(attribute.unit())), Tone.MUTED);
        return new Entry(attribute, text, owner.get(key));
    }

    /** The axis with what was typed. */
    Axis axis() throws Unsuitable {
        double stroke = ofAxis.get(0).read().orElse(0);
        if (stroke <= 0) {
            throw new Unsuitable("Enter the stroke.");
        }
        Draft draft = typed(axis.with(Sizing.withStroke(axis, stroke)).draft(), ofAxis);
        Draft carriage = typed(axis.optionalCarriage().map(Part::draft).orElse(Draft.of(Carriage.class)), ofCarriage);
        if (!carriage.equals(Draft.of(Carriage.class))) {
            draft = draft.withChild(Axis.CARRIAGE, carriage);
        }
        Draft move = typed(Draft.of(Move.class), ofMove);
        if (!move.values().isEmpty()) {
            if (!move.has(Move.SPEED) || !move.has(Move.ACCELERATION)) {
                throw new Unsuitable("Enter both the speed and the acceleration.");
            }
            List<Draft> steps = List.of(move.with(Move.DISTANCE, stroke), move.with(Move.DISTANCE, -stroke));
            draft = draft.withChild(Axis.DUTY, Draft.of(MotionProfile.class).withChildren(MotionProfile.STEPS, steps));
        }
        return axis.with(Drafts.edits(axis, draft));
    }

    private static Draft typed(Draft owner, List<Entry> entries) throws Unsuitable {
        Draft result = owner;
        for (Entry entry : entries) {
            OptionalDouble figure = entry.read();
            String name = entry.attribute().name();
            result = figure.isPresent() ? result.with(name, figure.getAsDouble()) : result.with(name, null);
            if (!Objects.equals(result.values().get(name), owner.values().get(name))) {
                result = Assumed.mark(result, name, false);
            }
        }
        return result;
    }
}
