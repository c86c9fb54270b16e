package org.erlux.ui.study.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.Axis;
import org.erlux.model.Element;
import org.erlux.model.Network;
import org.erlux.model.Subject;
import org.erlux.model.text.Names;
import org.erlux.study.sweep.Axes;
import org.erlux.study.sweep.Parameter;
import org.erlux.study.sweep.Suggestions;
import org.erlux.ui.study.Choice;

/** One parameter of a study in the Sweep dialog: which, of what, and its values. */
final class AxisRow {
    /** What a row is for. */
    enum Role {
        FIRST("&Vary"),
        SECOND("A &line for each"),
        HELD("Hold");

        private final String label;

        Role(String label) {
            this.label = label;
        }
    }

    private static final int VALUES_WIDTH = 30;

    private final Network network;
    private final List<Subject> subjects;
    private final Role role;
    private final Choice<Optional<Parameter>> parameter;
    private final Choice<Optional<Element>> element;
    private final Text values;

    /** Adds four controls to a grid, showing an axis if one is given. */
    AxisRow(
            Composite grid,
            Network network,
            List<Subject> subjects,
            Role role,
            Optional<Axis> axis,
            Runnable whenChanged) {
        this.network = network;
        this.subjects = subjects;
        this.role = role;
        new Label(grid, SWT.NONE).setText(role.label);
        parameter = new Choice<>(
                grid, chosen -> chosen.map(each -> each.label(network)).orElse("–"), () -> {
                    offerElements(Optional.empty());
                    suggestValues();
                });
        element = new Choice<>(
                grid,
                chosen -> chosen.map(each -> "of " + Names.path(each)).orElseGet(this::everything),
                this::suggestValues);
        values = new Text(grid, SWT.BORDER);
        values.setToolTipText(
                role == Role.HELD ? "One value" : "FROM:TO:STEP, or a list such as 8, 16, 32 or full, none");
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(new PixelConverter(grid).convertWidthInCharsToPixels(VALUES_WIDTH), SWT.DEFAULT)
                .applyTo(values);

        List<Optional<Parameter>> offered = new ArrayList<>(role == Role.FIRST ? List.of() : List.of(Optional.empty()));
        Parameter.of(network, subjects).forEach(each -> offered.add(Optional.of(each)));
        Optional<Parameter> usual = Optional.of(
                offered.contains(Optional.of(Parameter.CHANNEL_LOAD)) ? Parameter.CHANNEL_LOAD : Parameter.LOAD_FACTOR);
        parameter.offer(
                offered,
                axis.flatMap(given -> Parameter.find(given.getParameter()))
                        .or(() -> usual.filter(first -> role == Role.FIRST)));
        offerElements(axis.map(Axis::getElement));
        suggestValues();
        axis.ifPresent(given -> values.setText(Axes.format(given)));
        values.addModifyListener(event -> whenChanged.run());
    }

    private String everything() {
        return parameter
                .value()
                .map(chosen -> switch (chosen.id()) {
                    case "threshold" -> "of the lowest class";
                    case "share" -> "of the highest class";
                    default -> chosen.takesClass() ? "of all classes" : "";
                })
                .orElse("");
    }

    private void offerElements(Optional<Element> chosen) {
        List<Optional<Element>> offered = new ArrayList<>(List.of(Optional.empty()));
        parameter
                .value()
                .filter(each -> each.takesClass() && network.getClasses().size() > 1)
                .ifPresent(each -> network.getClasses().stream()
                        .filter(only -> each.present(network, only, subjects).isPresent())
                        .forEach(only -> offered.add(Optional.of(only))));
        element.offer(offered, chosen);
    }

    private void suggestValues() {
        values.setEnabled(parameter.value().isPresent());
        values.setText(parameter
                .value()
                .map(chosen -> {
                    Suggestions around =
                            new Suggestions(chosen, network, element.value().orElse(null), subjects);
                    return switch (role) {
                        case FIRST -> around.range();
                        case SECOND -> around.few();
                        case HELD -> around.one();
                    };
                })
                .orElse(""));
    }

    /**
     * The axis as typed; empty if no parameter is chosen.
     *
     * @throws SolverException if the values cannot be read
     */
    Optional<Axis> read() {
        return parameter.value().map(chosen -> {
            Axis axis = Axes.parse(chosen, values.getText());
            axis.setElement(element.value().orElse(null));
            if (role == Role.HELD && Axes.values(axis).size() > 1) {
                throw SolverException.refusal(chosen.label() + " is held, so give it one value.");
            }
            return axis;
        });
    }

    void focus() {
        values.setFocus();
        values.selectAll();
    }
}
