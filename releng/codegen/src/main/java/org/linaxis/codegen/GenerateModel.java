package org.linaxis.codegen;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Generates EMF's classes and the engine's typed views, outside Eclipse. The one argument is the folder of the bundles. */
public final class GenerateModel {
    private static final String BUNDLE = "org.linaxis.model";

    private GenerateModel() {}

    public static void main(String[] arguments) throws IOException {
        Path bundles = Path.of(arguments[0]).toAbsolutePath().normalize();
        Path bundle = bundles.resolve(BUNDLE);
        GenModel model = load(bundle);
        EPackage metamodel = model.getGenPackages().get(0).getEcorePackage();
        require(Diagnostician.INSTANCE.validate(metamodel));
        Path views = bundles.resolve("org.linaxis.engine/src-gen");
        delete(views);
        ViewFiles.write(metamodel, views);

        // The generator would merge into old files, and would keep those of removed classes.
        delete(bundle.resolve("src-gen"));
        Generator generator = new Generator();
        generator.setInput(model);
        require(generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
    }

    private static GenModel load(Path bundle) {
        EcorePlugin.getPlatformResourceMap().put(BUNDLE, URI.createFileURI(bundle + "/"));
        GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
                GenModelPackage.eINSTANCE.getNsURI(), GenModelGeneratorAdapterFactory.DESCRIPTOR);
        ResourceSet resources = new ResourceSetImpl();
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
        URI file = URI.createPlatformResourceURI(BUNDLE + "/model/linaxis.genmodel", true);
        GenModel model =
                (GenModel) resources.getResource(file, true).getContents().get(0);
        model.reconcile();
        model.setCanGenerate(true);
        return model;
    }

    private static void require(Diagnostic outcome) {
        if (outcome.getSeverity() >= Diagnostic.ERROR) {
            throw new IllegalStateException("The model's code cannot be generated:" + errors(outcome));
        }
    }

    private static String errors(Diagnostic outcome) {
        StringBuilder text = new StringBuilder();
        if (outcome.getSeverity() >= Diagnostic.ERROR) {
            text.append(System.lineSeparator()).append(outcome.getMessage());
            outcome.getChildren().forEach(child -> text.append(errors(child)));
        }
        return text.toString();
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
