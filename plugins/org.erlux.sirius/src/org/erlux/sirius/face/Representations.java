package org.erlux.sirius.face;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IEditorPart;
import org.erlux.sirius.face.Sessions.SiriusSession;
import org.erlux.sirius.face.Sessions.Viewpoint;
import org.erlux.sirius.mirror.Face;

/** Sirius's diagrams and tables, as they are stored, made and opened. */
public final class Representations {
    private Representations() {}

    /** A diagram or a table. */
    @Face.Of("org.eclipse.sirius.viewpoint.DRepresentation")
    public interface Representation extends Face {
        List<AnnotationEntry> getOwnedAnnotationEntries();
    }

    /** Anything in a representation that stands for a part of a model. */
    @Face.Of("org.eclipse.sirius.viewpoint.DSemanticDecorator")
    public interface SemanticDecorator extends Face {
        EObject getTarget();
    }

    /** A diagram of a part of a model. */
    @Face.Of("org.eclipse.sirius.diagram.DSemanticDiagram")
    public interface SemanticDiagram extends Representation, SemanticDecorator {
        Optional<Description> getDescription();

        List<Layer> getActivatedLayers();

        List<Layer> getActivatedTransientLayers();
    }

    /** A part of a diagram that can be turned off. */
    @Face.Of("org.eclipse.sirius.diagram.description.Layer")
    public interface Layer extends Face {
        String getName();
    }

    /** A row of a box. */
    @Face.Of("org.eclipse.sirius.diagram.DNodeListElement")
    public interface ListRow extends Face {}

    /** Data that is kept with a representation. */
    @Face.Of("org.eclipse.sirius.viewpoint.description.AnnotationEntry")
    public interface AnnotationEntry extends Face {
        String getSource();

        EObject getData();
    }

    /** The sources of annotation entries. */
    @Face.Of("org.eclipse.sirius.business.api.session.CustomDataConstants")
    public interface AnnotationSources extends Face {
        @Constant("GMF_DIAGRAMS")
        String notation();
    }

    /** A kind of representation, in a viewpoint. */
    @Face.Of("org.eclipse.sirius.viewpoint.description.RepresentationDescription")
    public interface Description extends Face {
        String getName();

        String getTitleExpression();

        EObject eContainer();
    }

    /** A session's entry for a representation. */
    @Face.Of("org.eclipse.sirius.viewpoint.DRepresentationDescriptor")
    public interface Descriptor extends Face {
        Description getDescription();

        Representation getRepresentation();

        String getName();

        void setName(String name);
    }

    /** Finds and refreshes representations of every kind. */
    @Face.Of("org.eclipse.sirius.business.api.dialect.DialectManager")
    public interface DialectManager extends Face {
        @Constant("INSTANCE")
        DialectManager instance();

        List<Description> getAvailableRepresentationDescriptions(List<Viewpoint> viewpoints, EObject subject);

        List<Descriptor> getRepresentationDescriptors(EObject subject, SiriusSession session);

        List<EObject> getAllLoadedRepresentations(SiriusSession session);

        void refresh(Representation representation, IProgressMonitor monitor);
    }

    /** Opens representations of every kind. */
    @Face.Of("org.eclipse.sirius.ui.business.api.dialect.DialectUIManager")
    public interface DialectUiManager extends Face {
        @Constant("INSTANCE")
        DialectUiManager instance();

        IEditorPart openEditor(SiriusSession session, Representation representation, IProgressMonitor monitor);
    }

    /** The editor of a diagram or a table. */
    @Face.Of("org.eclipse.sirius.ui.business.api.dialect.DialectEditor")
    public interface DialectEditor extends Face {
        Optional<Representation> getRepresentation();

        Saving.EditorMessages getDialogFactory();

        void setDialogFactory(Saving.EditorMessages messages);
    }

    /** Makes a representation. */
    @Face.Of("org.eclipse.sirius.business.api.dialect.command.CreateRepresentationCommand")
    public interface CreateRepresentationCommand extends Face {
        @New
        Command of(SiriusSession session, Description kind, EObject subject, String title, IProgressMonitor monitor);
    }

    /** Finds the interpreter of a session. */
    @Face.Of("org.eclipse.sirius.tools.api.interpreter.InterpreterUtil")
    public interface Interpreters extends Face {
        @Static
        Interpreter getInterpreter(EObject semanticObject);
    }

    /** Evaluates the expressions of a viewpoint. */
    @Face.Of("org.eclipse.sirius.common.tools.api.interpreter.IInterpreter")
    public interface Interpreter extends Face {
        String evaluateString(EObject self, String expression);
    }

    /** Remembers which new views are to be arranged. */
    @Face.Of("org.eclipse.sirius.diagram.ui.business.api.view.SiriusLayoutDataManager")
    public interface LayoutDataManager extends Face {
        @Constant("INSTANCE")
        LayoutDataManager instance();

        void removeLayoutViews(Notation.NotationDiagram diagram);
    }

    /** Marks a diagram that is to be arranged when it first opens. */
    @Face.Of("org.eclipse.sirius.diagram.business.internal.dialect.NotYetOpenedDiagramAdapter")
    public interface NotYetOpened extends Face {
        @Constant("INSTANCE")
        Adapter mark();
    }
}
