package org.erlux.sirius.face;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.erlux.sirius.mirror.Face;

/** GMF's notation, in which Sirius keeps the geometry of a diagram. */
public final class Notation {
    private Notation() {}

    /** A diagram, a node or an edge. */
    @Face.Of("org.eclipse.gmf.runtime.notation.View")
    public interface NotationView extends Face {
        EObject getElement();

        List<EObject> getChildren();
    }

    /** The root of a notation. */
    @Face.Of("org.eclipse.gmf.runtime.notation.Diagram")
    public interface NotationDiagram extends NotationView {
        List<EObject> getEdges();
    }

    /** A box, a label, a compartment or a row. */
    @Face.Of("org.eclipse.gmf.runtime.notation.Node")
    public interface NotationNode extends NotationView {
        EObject getLayoutConstraint();
    }

    /** A line between two views. */
    @Face.Of("org.eclipse.gmf.runtime.notation.Edge")
    public interface NotationEdge extends NotationView {
        EObject getSource();

        EObject getTarget();

        Anchor getSourceAnchor();

        Anchor getTargetAnchor();

        void setSourceAnchor(Anchor anchor);

        void setTargetAnchor(Anchor anchor);

        EObject getBendpoints();
    }

    /** The place and the size of a box. */
    @Face.Of("org.eclipse.gmf.runtime.notation.Bounds")
    public interface Bounds extends Face {
        int getX();

        int getY();

        int getWidth();

        int getHeight();

        void setX(int x);

        void setY(int y);

        void setWidth(int width);

        void setHeight(int height);
    }

    /** Where an edge meets a box. */
    @Face.Of("org.eclipse.gmf.runtime.notation.Anchor")
    public interface Anchor extends Face {}

    /** An anchor that is given as a text. */
    @Face.Of("org.eclipse.gmf.runtime.notation.IdentityAnchor")
    public interface IdentityAnchor extends Anchor {
        String getId();

        void setId(String id);
    }

    /** Makes the parts of a notation. */
    @Face.Of("org.eclipse.gmf.runtime.notation.NotationFactory")
    public interface NotationFactory extends Face {
        @Constant("eINSTANCE")
        NotationFactory instance();

        IdentityAnchor createIdentityAnchor();
    }

    /** The features of the notation, by which notifications tell what has changed. */
    @Face.Of("org.eclipse.gmf.runtime.notation.NotationPackage$Literals")
    public interface NotationFeatures extends Face {
        @Constant("RELATIVE_BENDPOINTS__POINTS")
        EAttribute points();

        @Constant("LOCATION__X")
        EAttribute x();

        @Constant("LOCATION__Y")
        EAttribute y();

        @Constant("EDGE__SOURCE")
        EReference source();

        @Constant("EDGE__TARGET")
        EReference target();
    }
}
