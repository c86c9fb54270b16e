package org.erlux.sirius.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.diagram.shape.Point;
import org.erlux.model.Element;
import org.erlux.model.query.Models;

/** A diagram, node or edge of the GMF notation, which is where Sirius keeps geometry. It is read through Ecore. */
record View(EObject notation) {
    private static final String BOUNDS = "layoutConstraint";

    /** The notation of a diagram of Erlux's viewpoint; empty for any other representation. */
    static Optional<View> ofDiagram(EObject representation) {
        if (!(get(representation, "target") instanceof Element subject) || Models.networkOf(subject) == null) {
            return Optional.empty();
        }
        return list(representation, "ownedAnnotationEntries")
                .filter(entry -> "GMF_DIAGRAMS".equals(get(entry, "source")))
                .map(entry -> new View((EObject) get(entry, "data")))
                .filter(diagram -> diagram.notation != null
                        && get(representation, "description") instanceof EObject description
                        && description.eContainer() != null
                        && "erlux".equals(get(description.eContainer(), "name")))
                .findFirst();
    }

    /** Sirius's own element for this view. */
    EObject element() {
        return (EObject) get(notation, "element");
    }

    /** The part of the model that is shown; null if it has gone. */
    EObject target() {
        return element() != null
                        && get(element(), "target") instanceof EObject target
                        && Models.networkOf(target) != null
                ? target
                : null;
    }

    /** The boxes directly inside this one. Labels, compartments and the rows of lists are not boxes. */
    List<View> boxes() {
        return list(notation, "children")
                .map(View::new)
                .flatMap(child -> child.element() == element() ? child.boxes().stream() : Stream.of(child))
                .filter(child -> child.target() != null && child.isBox())
                .toList();
    }

    List<View> edges() {
        return list(notation, "edges")
                .map(View::new)
                .filter(edge -> edge.target() != null && edge.start().notation != null && edge.end().notation != null)
                .toList();
    }

    View start() {
        return new View((EObject) get(notation, "source"));
    }

    View end() {
        return new View((EObject) get(notation, "target"));
    }

    /** How many rows a list has. */
    int rows() {
        return (int) list(element(), "ownedElements").count();
    }

    /** The top left corner of a box, from that of the box around it. */
    Point corner() {
        return new Point((Integer) get(bounds(), "x"), (Integer) get(bounds(), "y"));
    }

    void moveTo(Point corner) {
        set(bounds(), "x", (int) corner.x());
        set(bounds(), "y", (int) corner.y());
    }

    /** Sets the size of a box; -1 fits it to its content. */
    void resize(double width, double height) {
        set(bounds(), "width", (int) width);
        set(bounds(), "height", (int) height);
    }

    /**
     * Leads an edge through points, of which the first and the last are its ends.
     *
     * @param from where it starts, in fractions of its box's width and height; likewise {@code to}
     */
    void route(Point from, List<Point> points, Point to) {
        anchor("sourceAnchor", from);
        anchor("targetAnchor", to);
        Point first = points.get(0);
        Point last = points.get(points.size() - 1);
        String text = points.stream()
                .map(point -> DoubleStream.of(
                                point.x() - first.x(),
                                point.y() - first.y(),
                                point.x() - last.x(),
                                point.y() - last.y())
                        .mapToObj(offset -> Long.toString(Math.round(offset)))
                        .collect(Collectors.joining(", ", "[", "]")))
                .collect(Collectors.joining("$"));
        EObject bends = (EObject) get(notation, "bendpoints");
        EAttribute feature = (EAttribute) bends.eClass().getEStructuralFeature("points");
        if (!text.equals(EcoreUtil.convertToString(feature.getEAttributeType(), bends.eGet(feature)))) {
            bends.eSet(feature, EcoreUtil.createFromString(feature.getEAttributeType(), text));
        }
    }

    EObject bounds() {
        return (EObject) get(notation, BOUNDS);
    }

    private boolean isBox() {
        return bounds() != null && get(bounds(), "width") != null;
    }

    private void anchor(String end, Point fractions) {
        if (get(notation, end) == null) {
            EClassifier type = notation.eClass().getEPackage().getEClassifier("IdentityAnchor");
            set(notation, end, EcoreUtil.create((EClass) type));
        }
        set((EObject) get(notation, end), "id", "(" + fractions.x() + "," + fractions.y() + ")");
    }

    private static Object get(EObject object, String name) {
        EStructuralFeature feature = object.eClass().getEStructuralFeature(name);
        return feature == null ? null : object.eGet(feature);
    }

    private static Stream<EObject> list(EObject object, String name) {
        return get(object, name) instanceof List<?> list ? list.stream().map(EObject.class::cast) : Stream.empty();
    }

    private static void set(EObject object, String name, Object value) {
        if (!value.equals(get(object, name))) {
            object.eSet(object.eClass().getEStructuralFeature(name), value);
        }
    }
}
