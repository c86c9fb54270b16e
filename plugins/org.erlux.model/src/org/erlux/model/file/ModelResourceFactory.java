package org.erlux.model.file;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;

/** Lets any EMF tool, such as Sirius, read and write model files exactly as Erlux does. */
public final class ModelResourceFactory implements Resource.Factory {
    @Override
    public Resource createResource(URI uri) {
        return new ModelResource(uri);
    }
}
