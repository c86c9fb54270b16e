package org.erlux.sirius;

import java.util.List;
import java.util.Set;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ReflectiveItemProvider;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.erlux.edit.Edits;
import org.erlux.edit.Values;
import org.erlux.edit.label.Icons;
import org.erlux.edit.label.Labels;
import org.erlux.model.ErluxPackage;
import org.erlux.model.Network;
import org.erlux.model.Recommendation;
import org.erlux.model.Result;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;

/** Gives Sirius's diagrams, trees and property sheets the labels, icons and editing rules of the built-in editor. */
public final class ItemProviders extends ReflectiveItemProviderAdapterFactory {
    private static final Set<Object> HIDDEN =
            Set.of(ErluxPackage.Literals.ELEMENT__ID, ErluxPackage.Literals.NETWORK__FORMAT_VERSION);

    public ItemProviders() {
        reflectiveItemProviderAdapter = new Provider(this);
    }

    @Override
    public boolean isFactoryForType(Object type) {
        return type == ErluxPackage.eINSTANCE || supportedTypes.contains(type);
    }

    private static final class Provider extends ReflectiveItemProvider {
        Provider(AdapterFactory factory) {
            super(factory);
        }

        @Override
        public String getText(Object object) {
            return Labels.title((EObject) object);
        }

        @Override
        public Object getImage(Object object) {
            return Icons.named(Icons.nameOf(((EObject) object).eClass()));
        }

        /** A typed id, format version or result would give a file that does not open, or a figure that is untrue. */
        @Override
        public List<IItemPropertyDescriptor> getPropertyDescriptors(Object object) {
            return object instanceof Result || object instanceof Recommendation
                    ? List.of()
                    : super.getPropertyDescriptors(object).stream()
                            .filter(property -> !HIDDEN.contains(property.getFeature(object)))
                            .toList();
        }

        @Override
        protected Command createSetCommand(
                EditingDomain domain, EObject owner, EStructuralFeature feature, Object value, int index) {
            Network network = Models.networkOf(owner);
            if (network == null || feature.isMany() || value == SetCommand.UNSET_VALUE) {
                return super.createSetCommand(domain, owner, feature, value, index);
            }
            return Edits.command("Set " + Names.of(feature), network, () -> {
                Values.set(owner, feature, value);
                return List.of(owner);
            });
        }
    }
}
