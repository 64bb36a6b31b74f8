package org.linaxis.model.edit.items;

import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.eclipse.jdt.annotation.Nullable;
import org.linaxis.model.AxisPackage;

/** Takes the place of EMF's reflective providers, which know no units and show a figure that is not set as 0.0. */
public final class AxisItemProviders extends ReflectiveItemProviderAdapterFactory {
    public AxisItemProviders() {
        reflectiveItemProviderAdapter = new PartItemProvider(this);
    }

    @Override
    public boolean isFactoryForType(@Nullable Object type) {
        return type == AxisPackage.eINSTANCE || supportedTypes.contains(type);
    }
}
