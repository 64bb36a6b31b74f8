package org.linaxis.sirius.items;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ComposedAdapterFactory;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linaxis.engine.Draft;
import org.linaxis.engine.snapshot.Models;
import org.linaxis.engine.snapshot.PartType;
import org.linaxis.model.Axis;
import org.linaxis.model.Motor;
import org.linaxis.model.ProfileRailGuide;
import org.linaxis.model.edit.items.AxisItemProviders;
import org.linaxis.sirius.Machines;

class ItemProvidersTest {
    private final ComposedAdapterFactory factory = new ComposedAdapterFactory(new AxisItemProviders());
    private final Axis axis = Machines.longStroke();
    private final EObject screw = axis.getScrew();

    private IItemPropertySource source(EObject element) {
        return (IItemPropertySource) factory.adapt(element, IItemPropertySource.class);
    }

    private IItemPropertyDescriptor property(EObject element, String name) {
        return source(element).getPropertyDescriptor(element, name);
    }

    private String shown(EObject element, String name) {
        IItemPropertyDescriptor property = property(element, name);
        return property.getLabelProvider(element).getText(property.getPropertyValue(element));
    }

    private void type(EObject element, String name, String text) {
        property(element, name).setPropertyValue(element, text);
    }

    @Test
    void everyKindHasALabelAndAnIconAndShowsNoFigureThatIsNotSet() {
        for (PartType type : PartType.all().stream().filter(PartType::concrete).toList()) {
            EObject element = Models.create(Draft.of(type.name()));
            IItemLabelProvider labels = (IItemLabelProvider) factory.adapt(element, IItemLabelProvider.class);
            assertEquals(type.label(), labels.getText(element));
            String icon = ((URI) labels.getImage(element)).toPlatformString(true);
            assertTrue(Files.isRegularFile(Path.of("../../bundles" + icon)), icon);
            for (IItemPropertyDescriptor property : source(element).getPropertyDescriptors(element)) {
                String text = shown(element, property.getId(element));
                assertTrue(text.matches("|not set.*|.* \\((assumed )?default\\)"), type.name() + ": " + text);
                assertFalse(property.getCategory(element).isEmpty());
            }
        }
        assertNull(factory.adapt(EcorePackage.Literals.ECLASS, IItemLabelProvider.class));
    }

    @Test
    void aFigureHasItsUnitAndSaysWhereItComesFrom() {
        assertEquals("6500 mm", shown(screw, "length"));
        assertEquals("20 mm (assumed)", shown(screw, "lead"));
        assertEquals("0° (default)", shown(axis, "inclination"));
        assertEquals("not set (N)", shown(axis.getNut(), "dynamicRating"));
        assertEquals("yes (assumed)", shown(axis.getBearings().get(0), "locating"));
    }

    @Test
    void typingTakesUnitsAndMarksAndNothingUnsets() {
        type(screw, "length", "~6,4 m");
        assertEquals("6400 mm (assumed)", shown(screw, "length"));
        type(screw, "length", "6400");
        assertEquals("6400 mm", shown(screw, "length"));
        property(screw, "length").resetPropertyValue(screw);
        assertFalse(axis.getScrew().isSetLength());
    }

    @Test
    void aChoiceIsMadeInWords() {
        EObject bearing = axis.getBearings().get(0);
        assertEquals(List.of("", "yes", "no"), property(bearing, "locating").getChoiceOfValues(bearing));
        type(bearing, "locating", "no");
        assertFalse(axis.getBearings().get(0).isLocating());
        type(axis.getNut(), "preloadMethod", "pitch offset");
        assertEquals("pitchOffset", Models.draft(axis.getNut()).values().get("preloadMethod"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"long", "3 kN", "-5", "NaN", "1,500", "1e999"})
    void badInputIsRefusedWithAReason(String text) {
        var handler = ((IItemPropertyDescriptor.ValueHandlerProvider) property(screw, "length")).getValueHandler(screw);
        assertNotNull(handler.isValid(text));
        assertNull(handler.isValid("6 m"));
        assertThrows(IllegalArgumentException.class, () -> type(screw, "length", text));
        assertEquals(6500, axis.getScrew().getLength());
    }

    @Test
    void changingACataloguesFigureMarksThePartAndIsOneStepToUndo() {
        EditingDomain domain = new AdapterFactoryEditingDomain(factory, new BasicCommandStack());
        Resource resource = new ResourceImpl(URI.createURI("x.axis"));
        domain.getResourceSet().getResources().add(resource);
        resource.getContents().add(axis.eContainer());
        EObject before = EcoreUtil.copy(axis);
        EObject block = ((ProfileRailGuide) axis.getGuide()).getBlock();
        type(block, "dynamicRating", "300 kN");
        assertEquals("RGW65CC (modified)", shown(block, "designation"));
        type(axis.getNut(), "dynamicRating", "0.2 kN");
        domain.getCommandStack().undo();
        domain.getCommandStack().undo();
        assertTrue(EcoreUtil.equals(before, axis));
    }

    @Test
    void aPointOfACurveIsChangedInItsMotor() {
        Draft point = Draft.of("CurvePoint").with("speed", 1000);
        Motor motor = (Motor) Models.create(Draft.of("Motor").withChildren("curve", List.of(point, point)));
        type(motor.getCurve().get(1), "speed", "2000");
        assertEquals(
                List.of(1000.0, 2000.0),
                motor.getCurve().stream().map(each -> each.getSpeed()).toList());
    }
}
