package org.erlux.ui.network;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.query.Circuits;
import org.erlux.model.settings.ModelSetting;
import org.erlux.model.settings.ModelSettings;
import org.erlux.model.text.Numbers;
import org.erlux.model.text.Quantities;
import org.erlux.ui.table.CellEdit;
import org.erlux.ui.table.ModelTable.Column;

/** The columns of the network's tables that hold settings and numbers. */
final class SettingColumns {
    private static final int DIGITS = 4;
    private static final int LEAST_WIDTH = 9;

    private SettingColumns() {}

    /** The editable name of each row's element. */
    static <R> Column<R> name(
            String title, int width, Function<R, String> name, Function<R, ? extends EObject> element) {
        return new Column<>(title, width, name, Comparator.comparing(name, String.CASE_INSENSITIVE_ORDER))
                .edited(CellEdit.of(ModelSettings.named("name").get(0), element));
    }

    /** An editable column for each main setting that the metamodel declares for a kind of element. */
    static <R> List<Column<R>> of(EClass kind, Function<R, ? extends EObject> element) {
        return ModelSettings.of(kind).stream()
                .filter(setting -> setting.section().isEmpty() && setting.attribute() != Literals.ELEMENT__NAME)
                .flatMap(setting -> setting.attribute() == Literals.WAVELENGTHS__COUNT
                        ? Stream.of(
                                editable(setting, element).onlyFor(row -> !isCircuit(element.apply(row))),
                                editable(setting.withLabel("Slots"), element)
                                        .onlyFor(row -> isCircuit(element.apply(row))))
                        : Stream.of(editable(setting, element)
                                .onlyFor(row ->
                                        !isCircuit(element.apply(row)) || setting.isOfferedFor(element.apply(row)))))
                .toList();
    }

    private static boolean isCircuit(EObject element) {
        return element != null && Circuits.areSwitchedIn(element);
    }

    private static <R> Column<R> editable(ModelSetting setting, Function<R, ? extends EObject> element) {
        return of(setting, element).edited(CellEdit.of(setting, element));
    }

    private static <R> Column<R> of(ModelSetting setting, Function<R, ? extends EObject> element) {
        Function<R, Optional<Object>> value = row -> Optional.ofNullable(setting.get(element.apply(row)));
        int width = Math.max(LEAST_WIDTH, setting.label().length() + 3);
        if (!setting.type().isNumber()) {
            return new Column<>(
                    setting.label(),
                    width,
                    row -> value.apply(row).map(Object::toString).orElse(""));
        }
        return number(
                setting.label(),
                width,
                setting.type().unit(),
                row -> value.apply(row)
                        .map(number -> ((Number) number).doubleValue())
                        .orElse(Double.NaN));
    }

    /** A column of numbers, shown rounded with their unit and copied with every digit; NaN leaves a cell empty. */
    static <R> Column<R> number(String title, int width, String unit, ToDoubleFunction<R> value) {
        return figure(title, width, unit, value, row -> Quantities.format(value.applyAsDouble(row), unit, DIGITS));
    }

    /** The same, shown by a text of its own. */
    static <R> Column<R> figure(
            String title, int width, String unit, ToDoubleFunction<R> value, Function<R, String> text) {
        return new Column<R>(
                        title,
                        width,
                        row -> Double.isNaN(value.applyAsDouble(row)) ? "" : text.apply(row),
                        Comparator.comparingDouble(
                                row -> Double.isNaN(value.applyAsDouble(row)) ? -1 : value.applyAsDouble(row)))
                .copied(
                        unit,
                        row -> Double.isFinite(value.applyAsDouble(row))
                                ? Numbers.exact(value.applyAsDouble(row))
                                : "");
    }
}
