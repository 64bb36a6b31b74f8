package org.linaxis.ui.tests.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.linaxis.ui.tests.Workbench.await;
import static org.linaxis.ui.tests.Workbench.control;
import static org.linaxis.ui.tests.Workbench.run;
import static org.linaxis.ui.tests.Workbench.ui;
import static org.linaxis.ui.tests.Workbench.view;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.linaxis.engine.Part;
import org.linaxis.engine.UnitSystem;
import org.linaxis.ui.document.Ids;
import org.linaxis.ui.document.MachineDocument;
import org.linaxis.ui.properties.grid.Grid;
import org.linaxis.ui.properties.sheet.FormCanvas;
import org.linaxis.ui.style.Shown;
import org.linaxis.ui.tests.Input;
import org.linaxis.ui.tests.Workbench;

/** The form, the picker and the duty's table, with the real mouse and keyboard. */
@ExtendWith(Workbench.class)
class FormsTest {
    private static final String SCREW = "axes[0]/screw";

    private static Part part(MachineDocument document, String path) {
        return document.snapshot().find(path).orElseThrow();
    }

    private static FormCanvas form(MachineDocument document, String path) {
        run(() -> document.select(path));
        return control(view(Ids.PROPERTIES), FormCanvas.class, any -> true);
    }

    private static void type(FormCanvas form, String attribute, String text) {
        Rectangle field = Workbench.find("the field " + attribute, () -> form.field(attribute));
        Input.click(Input.at(form, field.x + 20, field.y + field.height / 2));
        control(form, Text.class, Text::isFocusControl);
        Input.type(text);
        control(
                form,
                Text.class,
                editor -> text.endsWith("\n") || editor.getText().equals(text));
    }

    @Test
    void typedFiguresAreSavedOrRefusedAndReachOnlyTheirOwnPart(@TempDir Path folder) throws IOException {
        Path file = Files.copy(Workbench.example("long-stroke.axis"), folder.resolve("copy.axis"));
        MachineDocument document = Workbench.open(file);
        FormCanvas form = form(document, SCREW);

        type(form, "length", "6,6 m");
        Input.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_S);
        await("the saved length", () -> Files.readString(file).contains("length=\"6600\""));

        type(form, "lead", "3 kN\n");
        await("the refusal", () -> form.complaint("lead").contains("force"));
        assertEquals(20, ui(() -> part(document, SCREW).number("lead")));
        Input.keys(KeyEvent.VK_ESCAPE);
        control(
                form,
                Text.class,
                editor ->
                        editor.getText().equals("20") && form.complaint("lead").isEmpty());

        type(form, "length", "6700");
        run(() -> document.select("axes[0]/nut"));
        assertEquals(6700, ui(() -> part(document, SCREW).number("length")));
        assertEquals(300, ui(() -> part(document, "axes[0]/nut").number("length")));
    }

    @Test
    void inchUnitsChangeWhatIsShownAndTypedButNotTheMachine() {
        MachineDocument document = Workbench.open(Workbench.example("long-stroke.axis"));
        Part original = ui(document::snapshot);
        try {
            run(() -> Shown.choose(UnitSystem.INCH));
            FormCanvas form = form(document, SCREW);
            type(form, "length", "\n");
            control(form, Text.class, editor -> editor.getText().equals("255.9055"));

            assertEquals(original, ui(document::snapshot));

            Input.type("260\n");
            await("260 in", () -> part(document, SCREW).number("length") == 6604);
        } finally {
            run(() -> Shown.choose(UnitSystem.METRIC));
        }
    }

    @Test
    void thePickerShowsAPartsEffectAndChoosesItAsOneStep() {
        MachineDocument document = Workbench.open(Workbench.example("router.axis"));
        Part original = ui(document::snapshot);
        type(form(document, SCREW), "designation", "16x5");
        Input.keys(KeyEvent.VK_F4);
        Shell picker = Workbench.dialog("Choose from the Catalogue: Screw");
        Workbench.text(picker, "whirls");
        assertEquals(original, ui(document::snapshot));

        Workbench.press(picker, "Choose");
        await("the thinner screw", () -> part(document, SCREW).number("nominalDiameter") == 16);
        assertEquals(1260, ui(() -> part(document, SCREW).number("length")));
        run(document::undo);
        assertEquals(original, ui(document::snapshot));
    }

    @Test
    void aPastedSpectrumBecomesTheDutyAndIsEditedByKeyboard() {
        MachineDocument document = Workbench.open(Workbench.example("long-stroke.axis"));
        Part original = ui(document::snapshot);
        Composite duty = view(Ids.DUTY);
        Grid grid = control(duty, Grid.class, any -> true);
        run(() -> {
            Clipboard clipboard = new Clipboard(grid.getDisplay());
            clipboard.setContents(
                    new Object[] {"Force [kN]\tSpeed [rpm]\tShare [%]\n2,5\t100\t60\n8\t50\t40\n"},
                    new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        });
        Rectangle cell = ui(() -> grid.cell(0, 2));
        Input.click(Input.at(grid, cell.x + 5, cell.y + 5));
        Input.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_V);
        Workbench.text(duty, "2 rows · shares 100 %");
        assertEquals(2500, ui(() -> part(document, "axes[0]/duty/loads[0]").number("force")));

        Input.type("3 kN\t\t50\n");
        Workbench.text(duty, "shares 90 %, not 100 %");
        assertEquals(3000, ui(() -> part(document, "axes[0]/duty/loads[0]").number("force")));
        IntStream.range(0, 3).forEach(step -> run(document::undo));
        assertEquals(original, ui(document::snapshot));
    }
}
