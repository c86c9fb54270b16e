package org.erlux.sirius.services;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.erlux.diagram.Diagram;
import org.erlux.diagram.shape.Colour;
import org.erlux.edit.label.ClassColours;
import org.erlux.edit.label.Labels;
import org.erlux.model.Demand;
import org.erlux.model.Element;
import org.erlux.model.Network;
import org.erlux.model.Source;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;

/** The built-in editor's texts and colours for the parts of a model. */
public final class LabelServices {
    /** Sirius would be busy for minutes with all the pairs of a large network. */
    private static final int MOST_ON_REQUEST = 500;

    /** The demands of a network, unless they are too many and the user has not asked for all. */
    public List<Demand> demandsToDraw(Network network, boolean all) {
        return all && network.getDemands().size() <= MOST_ON_REQUEST
                ? network.getDemands()
                : Diagram.demandsDrawn(network);
    }

    /** "Core/out1". */
    public String path(Element element) {
        return Names.path(element);
    }

    public String title(EObject object) {
        return Labels.title(object);
    }

    /** "out1 · PBSO". */
    public String summary(EObject object) {
        String detail = Labels.detail(object);
        return detail.isEmpty() ? title(object) : title(object) + " · " + detail;
    }

    public int classRed(EObject object) {
        return classColour(object).red();
    }

    public int classGreen(EObject object) {
        return classColour(object).green();
    }

    public int classBlue(EObject object) {
        return classColour(object).blue();
    }

    /** The colour of a class, or of the highest class that a source or a demand is for. */
    private static Colour classColour(EObject object) {
        Stream<? extends EObject> related = object instanceof Source source
                ? Models.classesOf(source).stream()
                : Stream.concat(Stream.of(object), object.eCrossReferences().stream());
        TrafficClass trafficClass = related.filter(TrafficClass.class::isInstance)
                .map(TrafficClass.class::cast)
                .findFirst()
                .orElse(null);
        return Colour.parse(ClassColours.of(trafficClass));
    }
}
