package org.erlux.diagram;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.erlux.analysis.Findings;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.edit.label.Labels;
import org.erlux.model.ConverterPool;
import org.erlux.model.Demand;
import org.erlux.model.Element;
import org.erlux.model.Network;
import org.erlux.model.Placed;
import org.erlux.model.Switch;
import org.erlux.model.Wavelengths;

/** The drawing of a switch or of a network. */
public final class Diagram {
    /** Below this zoom the names in a network's boxes are too small to read, so it is drawn {@link #farOut}. */
    private static final double LEGIBLE_ON_SCREEN = 0.7;

    /** A page is printed smaller again, and cannot be zoomed. */
    private static final double LEGIBLE_ON_PAGE = 0.85;

    /** More demands than this would hide the network; they are in the table, and lit when selected. */
    private static final int MOST_DEMANDS = 24;

    private final Element subject;
    private final Theme theme;
    private final Scene legend;

    /** Null for a switch, and for a network that is drawn far out already. */
    private final NetworkMap map;

    /** A network is drawn at actual size only once that is asked for. */
    private Scene scene;

    private Diagram(Element subject, Theme theme, Scene scene, Scene legend, NetworkMap map) {
        this.subject = subject;
        this.theme = theme;
        this.scene = scene;
        this.legend = legend;
        this.map = map;
    }

    /** Draws a switch or a network as it stands, with what is known about it, as a picture with nothing to press. */
    public static Diagram of(Element subject, Findings findings, Theme theme) {
        Diagram diagram = of(subject, new Sketch(findings, theme, Map.of(), false));
        // Once whole, it no longer reads the model, and may go to another thread.
        diagram.scene();
        return diagram;
    }

    /** Draws a diagram for the editor, with the centres of some nodes elsewhere. Do not keep it across a change. */
    public static Diagram interactive(Element subject, Findings findings, Theme theme, Map<Placed, Point> moved) {
        return of(subject, new Sketch(findings, theme, moved, true));
    }

    private static Diagram of(Element subject, Sketch sketch) {
        Theme theme = sketch.theme;
        return subject instanceof Switch node
                ? new Diagram(subject, theme, new SwitchDrawing(sketch, node).draw(), Legend.draw(sketch, false), null)
                : new Diagram(
                        subject,
                        theme,
                        null,
                        Legend.draw(
                                sketch, !sketch.findings.network().getLinks().isEmpty()),
                        new NetworkMap(sketch));
    }

    /** Another picture of a network than its map, such as its spectrum, to be exported as a diagram is. */
    public static Diagram of(Network network, Theme theme, Scene scene, Scene legend) {
        return new Diagram(network, theme, scene, legend, null);
    }

    /** The demands of a network, or none if they are too many to draw. */
    public static List<Demand> demandsDrawn(Network network) {
        return network.getDemands().size() <= MOST_DEMANDS ? network.getDemands() : List.of();
    }

    /** The line of text under a part's picture: what it is, and how busy. */
    public static String captionOf(EObject part, Findings findings) {
        if (part instanceof ConverterPool pool) {
            return PoolGauge.caption(pool, findings);
        }
        return part instanceof Wavelengths wavelengths ? PortCard.caption(wavelengths, findings) : Labels.detail(part);
    }

    /** What a model opens on: its switch if it has only one, and otherwise the network. */
    public static Element overviewOf(Network network) {
        return network.getSwitches().size() == 1 ? network.getSwitches().get(0) : network;
    }

    /** The switch or the network. */
    public Element subject() {
        return subject;
    }

    public Theme theme() {
        return theme;
    }

    /** The drawing at actual size, in the coordinates that the model's positions have. */
    public Scene scene() {
        if (scene == null) {
            scene = NetworkDrawing.actualSize(map);
        }
        return scene;
    }

    /** In coordinates of its own, from the origin: an editor keeps it in a corner, an export puts it below. */
    public Scene legend() {
        return legend;
    }

    /** Whether this is a network, and at a zoom must be drawn {@link #farOut} to be read. */
    public boolean isFarOut(double zoom) {
        return map != null && zoom < LEGIBLE_ON_SCREEN;
    }

    /**
     * A network as a map: switches are dots, the links between two of them one line, and text has its full size. Its
     * coordinates are those of {@link #scene} times the zoom.
     */
    public Scene farOut(double zoom) {
        return NetworkDrawing.farOut(map, zoom);
    }

    /** The largest zoom, up to 1, at which all of the diagram has room. */
    public double zoomToFit(double width, double height) {
        return zoomToFit(width, height, LEGIBLE_ON_SCREEN);
    }

    private double zoomToFit(double width, double height, double legible) {
        if (map == null) {
            return zoomToFit(scene.bounds(), width, height);
        }
        // The switches alone tell that a large network is far out, without drawing it at actual size.
        double whole =
                zoomToFit(map.bounds(), width, height) < legible ? 0 : zoomToFit(scene().bounds(), width, height);
        return whole >= legible
                ? whole
                : Math.min(
                        Math.nextDown(legible),
                        zoomToFit(map.bounds(), width, height - NetworkDrawing.adviceHeight(map)));
    }

    private static double zoomToFit(Rect area, double width, double height) {
        return Math.min(1, Math.min(width / Math.max(1, area.width()), height / Math.max(1, area.height())));
    }

    /** The point of the diagram that belongs in the middle of a view of all of it. */
    public Point middleAt(double zoom) {
        return isFarOut(zoom)
                ? map.bounds().centre().plus(0, NetworkDrawing.adviceHeight(map) / zoom / 2)
                : scene().bounds().centre();
    }

    /** This diagram for a page with only so much room: itself, or a map if its names would shrink too far. */
    public Diagram fittedTo(double width, double height) {
        double margins = 2 * NetworkDrawing.NAME_MARGIN;
        double zoom = zoomToFit(width - margins, height - margins, LEGIBLE_ON_PAGE);
        return map == null || zoom >= LEGIBLE_ON_PAGE
                ? this
                : new Diagram(subject, theme, farOut(Math.max(zoom, Double.MIN_NORMAL)), legend, null);
    }
}
