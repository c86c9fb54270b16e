package org.erlux.edit.fix;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.erlux.edit.CreationTool;
import org.erlux.edit.Defaults;
import org.erlux.edit.Deletion;
import org.erlux.edit.Values;
import org.erlux.model.Element;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.query.Models;
import org.erlux.model.settings.Declaration;
import org.erlux.model.settings.Range;
import org.erlux.model.settings.ValueType;
import org.erlux.model.text.Names;
import org.erlux.model.validation.ValueRules;

/** The fixes of a single value that is out of range, missing, or a name used twice. */
final class ValueFixes {
    private static final int MOST_CHOICES = 4;

    private ValueFixes() {}

    static List<QuickFix> forValue(EObject object, EAttribute attribute) {
        String what = Names.of(attribute) + " of " + Names.path(object);
        ValueType type = new ValueType(attribute, what);
        List<Object> values = new ArrayList<>();
        if (object.eGet(attribute) instanceof Number number) {
            Range range = Declaration.of(attribute).range();
            double nearest = Math.max(range.least(), Math.min(range.most(), number.doubleValue()));
            values.add(type.isWhole() ? (Object) (int) nearest : (Object) nearest);
            values.add(attribute.getDefaultValue());
        }
        List<QuickFix> fixes = new ArrayList<>();
        if (type.isOptional()) {
            fixes.add(QuickFix.setting("Clear the " + what, object, attribute, null));
        }
        values.stream()
                .filter(value ->
                        value != null && ValueRules.fault(attribute, value).isEmpty())
                .limit(1)
                .forEach(value -> fixes.add(
                        QuickFix.setting("Set the " + what + " to " + type.format(value), object, attribute, value)));
        return fixes;
    }

    static List<QuickFix> forName(Element element) {
        String name = Defaults.distinct(
                Names.of(element), (List<?>) element.eContainer().eGet(element.eContainingFeature()));
        return List.of(
                new QuickFix("Rename the later " + Names.of(element) + " to " + name, () -> element.setName(name)));
    }

    static List<QuickFix> forMissing(EObject object, EReference reference) {
        String name = Names.path(object);
        if (reference == Literals.OUTPUT_PORT__WAVELENGTHS) {
            return List.of(new QuickFix("Give " + name + " wavelengths", () -> CreationTool.WAVELENGTH.create(object)));
        }
        if (reference.getEReferenceType() == Literals.DISTRIBUTION) {
            return List.of(new QuickFix(
                    "Give " + name + " an exponential " + Names.of(reference),
                    () -> Values.setDistribution(object, reference, Literals.EXPONENTIAL)));
        }
        List<QuickFix> fixes = new ArrayList<>();
        if (reference.getEReferenceType() == Literals.TRAFFIC_CLASS && object instanceof Element) {
            Models.networkOf(object).getClasses().stream()
                    .limit(MOST_CHOICES)
                    .forEach(each -> fixes.add(QuickFix.setting(
                            "Put " + name + " in the class " + Names.of(each), object, reference, each)));
        }
        if (Deletion.isDeletable(object)) {
            fixes.add(QuickFix.deleting(object));
        }
        return fixes;
    }
}
