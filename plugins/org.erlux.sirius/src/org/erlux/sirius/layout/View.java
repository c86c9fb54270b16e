package org.erlux.sirius.layout;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.model.Element;
import org.erlux.model.query.Models;
import org.erlux.sirius.face.Notation.Anchor;
import org.erlux.sirius.face.Notation.Bounds;
import org.erlux.sirius.face.Notation.IdentityAnchor;
import org.erlux.sirius.face.Notation.NotationDiagram;
import org.erlux.sirius.face.Notation.NotationEdge;
import org.erlux.sirius.face.Notation.NotationFactory;
import org.erlux.sirius.face.Notation.NotationFeatures;
import org.erlux.sirius.face.Notation.NotationNode;
import org.erlux.sirius.face.Notation.NotationView;
import org.erlux.sirius.face.Representations.AnnotationSources;
import org.erlux.sirius.face.Representations.SemanticDecorator;
import org.erlux.sirius.face.Representations.SemanticDiagram;
import org.erlux.sirius.face.Sessions.Viewpoint;
import org.erlux.sirius.face.Sirius;
import org.erlux.sirius.mirror.Face;

/** A diagram, node or edge of the GMF notation, which is where Sirius keeps geometry. */
record View(EObject notation) {
    /** The notation of a diagram of Erlux's viewpoint; empty for any other representation. */
    static Optional<View> ofDiagram(EObject representation) {
        String source = Sirius.statics(AnnotationSources.class).notation();
        return Sirius.view(representation, SemanticDiagram.class).filter(View::isOfErlux).stream()
                .flatMap(diagram -> diagram.getOwnedAnnotationEntries().stream())
                .filter(entry -> source.equals(entry.getSource()) && entry.getData() != null)
                .map(entry -> new View(entry.getData()))
                .findFirst();
    }

    private static boolean isOfErlux(SemanticDiagram diagram) {
        return diagram.getTarget() instanceof Element subject
                && Models.networkOf(subject) != null
                && diagram.getDescription()
                        .flatMap(description -> Sirius.view(description.eContainer(), Viewpoint.class))
                        .filter(viewpoint -> "erlux".equals(viewpoint.getName()))
                        .isPresent();
    }

    /** Sirius's own element for this view. */
    EObject element() {
        return as(NotationView.class).getElement();
    }

    /** The part of the model that is shown; null if it has gone. */
    EObject target() {
        return Sirius.view(element(), SemanticDecorator.class)
                .map(SemanticDecorator::getTarget)
                .filter(target -> Models.networkOf(target) != null)
                .orElse(null);
    }

    /** The boxes directly inside this one. Labels, compartments and the rows of lists are not boxes. */
    List<View> boxes() {
        return as(NotationView.class).getChildren().stream()
                .map(View::new)
                .flatMap(child -> child.element() == element() ? child.boxes().stream() : Stream.of(child))
                .filter(child -> child.target() != null && child.isBox())
                .toList();
    }

    List<View> edges() {
        return as(NotationDiagram.class).getEdges().stream()
                .map(View::new)
                .filter(edge -> edge.target() != null && edge.start().notation != null && edge.end().notation != null)
                .toList();
    }

    View start() {
        return new View(as(NotationEdge.class).getSource());
    }

    View end() {
        return new View(as(NotationEdge.class).getTarget());
    }

    /** The top left corner of a box, from that of the box around it. */
    Point corner() {
        return new Point(box().getX(), box().getY());
    }

    void moveTo(Point corner) {
        if (!corner().equals(new Point((int) corner.x(), (int) corner.y()))) {
            box().setX((int) corner.x());
            box().setY((int) corner.y());
        }
    }

    /** The area that a box takes with its corner at a point. */
    Rect sizedAt(Point corner) {
        return new Rect(corner.x(), corner.y(), box().getWidth(), box().getHeight());
    }

    void resize(double width, double height) {
        Bounds box = box();
        if (box.getWidth() != (int) width || box.getHeight() != (int) height) {
            box.setWidth((int) width);
            box.setHeight((int) height);
        }
    }

    /**
     * Leads an edge through points, of which the first and the last are its ends.
     *
     * @param from where it starts, in fractions of its box's width and height; likewise {@code to}
     */
    void route(Point from, List<Point> points, Point to) {
        NotationEdge edge = as(NotationEdge.class);
        anchor(edge.getSourceAnchor(), edge::setSourceAnchor, from);
        anchor(edge.getTargetAnchor(), edge::setTargetAnchor, to);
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
        EObject bends = edge.getBendpoints();
        EAttribute feature = Sirius.statics(NotationFeatures.class).points();
        if (!text.equals(EcoreUtil.convertToString(feature.getEAttributeType(), bends.eGet(feature)))) {
            bends.eSet(feature, EcoreUtil.createFromString(feature.getEAttributeType(), text));
        }
    }

    EObject bounds() {
        return as(NotationNode.class).getLayoutConstraint();
    }

    private boolean isBox() {
        return Sirius.view(bounds(), Bounds.class).isPresent();
    }

    private Bounds box() {
        return Sirius.view(bounds(), Bounds.class).orElseThrow();
    }

    private <F extends Face> F as(Class<F> face) {
        return Sirius.view(notation, face).orElseThrow();
    }

    private static void anchor(Anchor present, Consumer<Anchor> replace, Point fractions) {
        String id = "(" + fractions.x() + "," + fractions.y() + ")";
        if (Sirius.view(present, IdentityAnchor.class)
                .filter(anchor -> id.equals(anchor.getId()))
                .isEmpty()) {
            IdentityAnchor anchor =
                    Sirius.statics(NotationFactory.class).instance().createIdentityAnchor();
            anchor.setId(id);
            replace.accept(anchor);
        }
    }
}
