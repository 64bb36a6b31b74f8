package org.linaxis.ui.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.linaxis.engine.Draft;
import org.linaxis.engine.Edit;
import org.linaxis.engine.Limit;
import org.linaxis.engine.Message;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Axis;
import org.linaxis.engine.parts.LimitSetting;
import org.linaxis.engine.parts.Machine;
import org.linaxis.engine.runtime.Limits;
import org.linaxis.model.edit.values.Refusal;
import org.linaxis.ui.style.Fonts;
import org.linaxis.ui.style.Shown;
import org.linaxis.ui.style.Theme;
import org.linaxis.ui.style.Tone;
import org.linaxis.ui.style.Words;

/** One limit as a machine or an axis sets it. Empty, it shows the value that it inherits. */
final class LimitField {

    private final Limit limit;
    private final Part owner;
    private final Text text;
    private final Optional<Double> present;
    private final String original;

    LimitField(Composite parent, Limit limit, Part owner, int width) {
        this.limit = limit;
        this.owner = owner;
        present = owner.draft()
                .get(Axis.REQUIRED_LIFE)
                .filter(life -> isOwnAttribute())
                .or(() -> settings().stream()
                        .flatMap(setting -> setting.draft().get(LimitSetting.VALUE).stream())
                        .findFirst());
        original = present.map(this::editable).orElse("");
        text = new Text(parent, SWT.BORDER | SWT.RIGHT);
        text.setText(original);
        text.setToolTipText(Words.plain(limit.id() + ", set by " + Message.inSentence(owner.label())));
        GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(text);
    }

    /** An axis has its required life among its requirements, where the Properties view shows it too. */
    private boolean isOwnAttribute() {
        return owner instanceof Axis && limit.id().equals(Limit.REQUIRED_LIFE.id());
    }

    private List<LimitSetting> settings() {
        return Limits.setBy(owner).stream()
                .filter(part -> part.id().orElse("").equals(limit.id()))
                .toList();
    }

    Text text() {
        return text;
    }

    private String editable(double value) {
        return Shown.values().editable(value, limit.unit());
    }

    private Optional<Double> value() throws Refusal {
        if (text.getText().equals(original)) {
            return present;
        }
        return text.getText().isBlank()
                ? Optional.empty()
                : Optional.of(Shown.values().number(text.getText(), limit.unit()));
    }

    /** Shows what is inherited and whether the field is sound. Returns what the next level inherits. */
    String refresh(String inherited, List<String> objections) {
        text.setMessage(inherited);
        text.setFont(text.getText().isBlank() ? Fonts.normal() : Fonts.bold());
        String objection;
        try {
            Optional<Double> value = value();
            Optional<String> refusal = value.flatMap(limit::objection);
            if (refusal.isEmpty()) {
                Theme.tint(text, Tone.TEXT);
                return value.map(this::editable).orElse(inherited);
            }
            objection = "it " + refusal.get() + ".";
        } catch (Refusal e) {
            objection = e.getMessage();
        }
        Theme.tint(text, Tone.ERROR);
        objections.add(limit.label() + ": " + objection);
        return inherited;
    }

    /** The edits that make the machine say what the field does. */
    List<Edit> edits() throws Refusal {
        List<LimitSetting> settings = settings();
        boolean sound = settings.size() <= 1 && settings.stream().allMatch(LimitSetting::hasValue);
        if (text.getText().equals(original) && sound) {
            return List.of();
        }
        Optional<Double> value = value();
        List<Edit> edits = new ArrayList<>();
        boolean reuse = value.isPresent() && !isOwnAttribute() && !settings.isEmpty();
        settings.stream().skip(reuse ? 1 : 0).forEach(setting -> edits.add(Edit.remove(setting)));
        if (isOwnAttribute()) {
            edits.add(
                    value.isPresent()
                            ? Edit.set(
                                    Axis.of(owner),
                                    Axis.REQUIRED_LIFE,
                                    value.get().doubleValue())
                            : Edit.unset(Axis.of(owner), Axis.REQUIRED_LIFE));
        } else if (reuse) {
            edits.add(Edit.set(settings.get(0), LimitSetting.VALUE, value.get().doubleValue()));
        } else if (value.isPresent()) {
            edits.add(Edit.add(
                    owner,
                    Machine.LIMITS.name(),
                    Draft.of(LimitSetting.class)
                            .with(LimitSetting.ID, limit.id())
                            .with(LimitSetting.VALUE, value.get().doubleValue())));
        }
        return edits;
    }
}
