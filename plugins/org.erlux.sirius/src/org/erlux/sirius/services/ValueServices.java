package org.erlux.sirius.services;

import java.util.Comparator;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.erlux.edit.SideEffects;
import org.erlux.edit.Values;
import org.erlux.model.Element;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.Network;
import org.erlux.model.Source;
import org.erlux.model.query.Models;
import org.erlux.model.settings.ModelSetting;
import org.erlux.model.settings.ModelSettings;
import org.erlux.model.text.Names;
import org.erlux.ui.Background;
import org.erlux.ui.StatusLine;
import org.erlux.ui.dialog.Dialogs;

/** Values that are typed in place, in a diagram or a table. A setting is named as on the command line. */
public final class ValueServices {
    /** The setting that a row of a box stands for: a source's load, or how many there are of a part. */
    public static Optional<ModelSetting> mainSettingOf(EObject object) {
        Element element = Models.enclosing(object, Element.class);
        return ModelSettings.of(element.eClass()).stream()
                .filter(setting -> object instanceof Source
                        ? setting.attribute() == Literals.SOURCE__LOAD
                        : setting.part().equals(Optional.ofNullable(object.eContainmentFeature()))
                                && setting.type().isWhole())
                .findFirst();
    }

    public String mainValue(EObject object) {
        return textOf(
                Models.enclosing(object, Element.class), mainSettingOf(object).orElseThrow());
    }

    /** Sets a row's own value, or with "fibres = 2" any other of its element. */
    public EObject setMainValue(EObject object, String text) {
        Element element = Models.enclosing(object, Element.class);
        if (!assign(element, text)) {
            set(element, mainSettingOf(object).orElseThrow(), text);
        }
        return element;
    }

    /** Renames an element, unless the text sets one of its values, as "length = 80 km" does. */
    public Element relabel(Element element, String text) {
        if (!assign(element, text)) {
            Values.rename(element, text);
        }
        return element;
    }

    /** What a setting is called in a model: the wavelengths of circuits are slots. */
    public String heading(Network network, String name) {
        return ModelSettings.named(name).get(0).wordedFor(network).label();
    }

    public boolean hasSetting(Element element, String name) {
        return find(element, name).isPresent();
    }

    /** Empty where the setting means nothing. */
    public String setting(Element element, String name) {
        return find(element, name).map(setting -> textOf(element, setting)).orElse("");
    }

    public Element setSetting(Element element, String name, String text) {
        find(element, name).ifPresent(setting -> set(element, setting, text));
        return element;
    }

    private static boolean assign(Element element, String text) {
        String[] sides = text.split("=", 2);
        Optional<ModelSetting> named = sides.length < 2
                ? Optional.empty()
                : ModelSettings.named(sides[0]).stream()
                        .filter(setting -> setting.owner().isInstance(element))
                        .max(Comparator.comparing(setting -> setting.appliesTo(element)));
        named.ifPresent(setting -> set(element, setting, sides[1]));
        return named.isPresent();
    }

    private static Optional<ModelSetting> find(Element element, String name) {
        return ModelSettings.named(name).stream()
                .filter(setting -> setting.isOfferedFor(element))
                .map(setting -> setting.wordedFor(element))
                .findFirst();
    }

    private static String textOf(Element element, ModelSetting setting) {
        Object value = setting.get(element);
        return value == null ? setting.whenEmpty() : setting.type().format(value);
    }

    private static void set(Element element, ModelSetting setting, String text) {
        try {
            if (!setting.existsOn(element)) {
                throw new IllegalArgumentException(Names.of(element) + " has no " + setting.name() + " to set.");
            }
            Object value = setting.parse(text.strip().equals(setting.whenEmpty()) ? "" : text);
            String effects = SideEffects.of(Models.networkOf(element), () -> Values.set(element, setting, value));
            Background.onUiThread(() -> StatusLine.showEffects(effects));
        } catch (IllegalArgumentException refused) {
            Background.onUiThread(() -> Dialogs.error(setting.label(), refused.getMessage()));
        }
    }
}
