package org.erlux.ui.table;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.erlux.edit.Values;
import org.erlux.model.settings.ModelSetting;

/**
 * How a column of a {@link ModelTable} is edited in place.
 *
 * @param text what the field starts with
 * @param reader gives the change that a text asks for in a row, or throws {@link IllegalArgumentException} saying why
 *     not. It changes nothing itself, so that one bad row stops them all
 */
public record CellEdit<R>(Function<R, String> text, BiFunction<R, String, Runnable> reader) {
    /** The editing of a setting that some element of each row has; that element may be null. */
    public static <R> CellEdit<R> of(ModelSetting setting, Function<R, ? extends EObject> element) {
        return new CellEdit<>(row -> setting.type().format(setting.get(element.apply(row))), (row, text) -> {
            if (!setting.existsOn(element.apply(row))) {
                throw new IllegalArgumentException("A row has no " + setting.name() + " to set. See Problems.");
            }
            Object value = setting.parse(text);
            return () -> Values.set(element.apply(row), setting, value);
        });
    }
}
