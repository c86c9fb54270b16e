package org.erlux.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.XMLSave;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.emf.ecore.xmi.impl.XMISaveImpl;
import org.erlux.model.Element;
import org.erlux.model.Network;
import org.erlux.model.query.Ids;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The file format: XMI in UTF-8, an element to a line, with references by id. */
final class ModelResource extends XMIResourceImpl {
    private static final Map<String, Boolean> NO_DOCTYPE = Map.of(
            "http://apache.org/xml/features/disallow-doctype-decl", true,
            "http://xml.org/sax/features/external-general-entities", false,
            "http://xml.org/sax/features/external-parameter-entities", false);

    /** Filled only while loading, where EMF would otherwise search the whole model for each reference. */
    private Map<String, Element> loadedById;

    ModelResource(URI uri) {
        super(uri);
        getDefaultLoadOptions().put(OPTION_PARSER_FEATURES, NO_DOCTYPE);
        getDefaultLoadOptions().put(OPTION_DEFER_IDREF_RESOLUTION, true);
        getDefaultSaveOptions().put(OPTION_ENCODING, "UTF-8");
        getDefaultSaveOptions().put(OPTION_LINE_DELIMITER, "\n");
        getDefaultSaveOptions().put(OPTION_LINE_WIDTH, Integer.MAX_VALUE);
        getDefaultSaveOptions().put(OPTION_KEEP_DEFAULT_CONTENT, true);
    }

    @Override
    public void doLoad(InputStream in, Map<?, ?> options) throws IOException {
        InputStream content = Utf16.undone(in);
        FileHeader.check(content);
        loadedById = new HashMap<>();
        try {
            super.doLoad(content, options);
        } catch (IOException | RuntimeException failure) {
            throw new ModelFileException(LoadFailures.describe(failure), failure);
        } finally {
            loadedById = null;
        }
        Network network = (Network) getContents().get(0);
        Ids.assignMissing(network);
        ResultPositions.migrate(network);
    }

    @Override
    public void doSave(OutputStream out, Map<?, ?> options) throws IOException {
        Network network = (Network) getContents().get(0);
        Ids.assignMissing(network);
        requireReadable(network);
        try {
            super.doSave(out, options);
        } catch (RuntimeException failure) {
            // EMF's way of refusing text that XML cannot hold.
            throw new ModelFileException(failure.getMessage(), failure);
        }
    }

    /** A program can put into a model what loading would refuse. */
    private static void requireReadable(Network network) throws ModelFileException {
        String refusal = FileHeader.versionRefusal(String.valueOf(network.getFormatVersion()));
        Map<String, Element> byId = new HashMap<>();
        Iterator<Element> elements = Models.elements(network).iterator();
        while (refusal == null && elements.hasNext()) {
            refusal = StrictHandler.register(elements.next(), byId);
        }
        if (refusal != null) {
            throw new ModelFileException(refusal);
        }
        for (Iterator<EObject> parts = EcoreUtil.getAllContents(List.of(network)); parts.hasNext(); ) {
            EObject part = parts.next();
            for (EObject target : part.eCrossReferences()) {
                if (target instanceof Element element && byId.get(element.getId()) != element) {
                    throw new ModelFileException(
                            Names.path(part) + " refers to " + Names.of(element) + ", which is not in the model");
                }
            }
        }
    }

    @Override
    protected XMLSave createXMLSave() {
        return new XMISaveImpl(FormatVersions.helper(this)) {
            @Override
            protected boolean shouldSaveFeature(EObject object, EStructuralFeature feature) {
                return super.shouldSaveFeature(object, feature) && !FormatVersions.isNeedless(object, feature);
            }
        };
    }

    @Override
    protected XMLLoad createXMLLoad() {
        return new XMILoadImpl(createXMLHelper()) {
            @Override
            protected SAXParser makeParser() throws ParserConfigurationException, SAXException {
                return XmlParsers.create(false);
            }

            @Override
            protected DefaultHandler makeDefaultHandler() {
                return new StrictHandler(resource, helper, options, loadedById);
            }
        };
    }

    @Override
    protected EObject getEObjectByID(String id) {
        return loadedById == null ? super.getEObjectByID(id) : loadedById.get(id);
    }
}
