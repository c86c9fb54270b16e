package org.erlux.sirius.face;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.widgets.Control;
import org.erlux.sirius.face.Figures.Figure;
import org.erlux.sirius.mirror.Face;

/** An open diagram, as GEF and GMF control it. */
public final class EditParts {
    private EditParts() {}

    /** The editor of a diagram. */
    @Face.Of("org.eclipse.sirius.diagram.ui.tools.internal.editor.DDiagramEditorImpl")
    public interface SiriusDiagramEditor extends Face {
        Optional<DiagramPart> getDiagramEditPart();

        Optional<Tabbar> getTabbar();
    }

    /** The toolbar above a diagram. */
    @Face.Of("org.eclipse.sirius.diagram.ui.tools.internal.editor.tabbar.Tabbar")
    public interface Tabbar extends Face {
        IToolBarManager getToolBarManager();
    }

    /** Makes the items of Sirius's toolbar. */
    @Face.Of("org.eclipse.sirius.diagram.ui.tools.internal.editor.tabbar.contributions.TabbarContributionFactory")
    public interface TabbarItems extends Face {
        @New
        TabbarItems create();

        IContributionItem createLayerContribution(DiagramWorkbenchPart editor, ToolBarManager bar);
    }

    /** Any part that shows a diagram. */
    @Face.Of("org.eclipse.gmf.runtime.diagram.ui.parts.IDiagramWorkbenchPart")
    public interface DiagramWorkbenchPart extends Face {}

    /** The ids of GMF's menus. */
    @Face.Of("org.eclipse.gmf.runtime.diagram.ui.actions.ActionIds")
    public interface ActionIds extends Face {
        @Constant("MENU_DIAGRAM")
        String diagramMenu();
    }

    /** The controller of one thing in a diagram. */
    @Face.Of("org.eclipse.gef.EditPart")
    public interface EditPart extends Face {
        EditPart getRoot();

        Viewer getViewer();

        Object getModel();

        List<EditPart> getChildren();

        void performRequest(Request request);
    }

    /** A controller that has a figure. */
    @Face.Of("org.eclipse.gef.GraphicalEditPart")
    public interface GraphicalPart extends EditPart {
        Figure getFigure();
    }

    /** Something that is asked of a controller. */
    @Face.Of("org.eclipse.gef.Request")
    public interface Request extends Face {
        @New
        Request of(Object type);
    }

    /** The types of request. */
    @Face.Of("org.eclipse.gef.RequestConstants")
    public interface RequestTypes extends Face {
        @Constant("REQ_DIRECT_EDIT")
        String directEdit();
    }

    /** Holds the tool that is in use. */
    @Face.Of("org.eclipse.gef.EditDomain")
    public interface EditDomain extends Face {
        Tool getActiveTool();
    }

    /** What the pointer does. */
    @Face.Of("org.eclipse.gef.Tool")
    public interface Tool extends Face {}

    /** A tool that draws an edge. */
    @Face.Of("org.eclipse.gef.tools.AbstractConnectionCreationTool")
    public interface EdgeTool extends Tool {}

    /** The tool that selects and drags. */
    @Face.Of("org.eclipse.gef.tools.SelectionTool")
    public interface SelectionTool extends Tool {}

    /** The controller of a whole diagram. */
    @Face.Of("org.eclipse.gmf.runtime.diagram.ui.editparts.DiagramEditPart")
    public interface DiagramPart extends EditPart {
        List<ConnectionPart> getConnections();
    }

    /** The controller of an edge. */
    @Face.Of("org.eclipse.gef.editparts.AbstractConnectionEditPart")
    public interface ConnectionPart extends EditPart {
        Figures.ConnectionFigure getConnectionFigure();
    }

    /** Holds a diagram's layers and its zoom. */
    @Face.Of("org.eclipse.gmf.runtime.diagram.ui.editparts.DiagramRootEditPart")
    public interface RootPart extends EditPart {
        @Constant("SCALED_FEEDBACK_LAYER")
        String scaledFeedbackLayer();

        Figure getLayer(Object key);

        ZoomManager getZoomManager();
    }

    /** Shows a diagram in a control, and holds its selection. */
    @Face.Of("org.eclipse.gef.EditPartViewer")
    public interface Viewer extends Face {
        Control getControl();

        ISelection getSelection();

        void setSelection(ISelection selection);

        EditPart findObjectAt(Figures.Location location);

        EditDomain getEditDomain();

        void flush();
    }

    /** The zoom of a diagram, where 1 is the actual size. */
    @Face.Of("org.eclipse.gef.editparts.ZoomManager")
    public interface ZoomManager extends Face {
        double getZoom();

        void setZoom(double zoom);
    }
}
