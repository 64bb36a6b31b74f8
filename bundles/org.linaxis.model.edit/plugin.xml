<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Read only when an EMF viewer shows the model. The workbench has none. -->
  <extension point="org.eclipse.emf.edit.itemProviderAdapterFactories">
    <factory uri="urn:linaxis:model:2" class="org.linaxis.model.edit.items.AxisItemProviders"
        supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider
          org.eclipse.emf.edit.provider.IStructuredItemContentProvider
          org.eclipse.emf.edit.provider.ITreeItemContentProvider
          org.eclipse.emf.edit.provider.IItemLabelProvider
          org.eclipse.emf.edit.provider.IItemPropertySource"/>
  </extension>
</plugin>
