package org.erlux.sirius.diagram;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.erlux.analysis.Findings;
import org.erlux.model.Element;
import org.erlux.model.Network;
import org.erlux.model.Result;
import org.erlux.model.Switch;
import org.erlux.model.settings.ModelSetting;
import org.erlux.sirius.services.ValueServices;
import org.erlux.ui.diagram.Tooltips;
import org.erlux.ui.dialog.Dialogs;

/** The tooltip of a box, a row or a line: what the built-in editor tells, and what can be typed there. */
final class HoverText {
    private HoverText() {}

    /** Null for the diagram's own subject, unless that has a problem. */
    static String of(EObject object, boolean onRow, Element subject, Findings findings) {
        if (object instanceof Result result) {
            return Tooltips.of(result.eContainer(), findings);
        }
        if (object instanceof Network || object == subject) {
            boolean troubled = findings.inputs().problems().stream().anyMatch(problem -> problem.element() == object);
            return troubled ? Tooltips.of(object, findings) : null;
        }
        Optional<ModelSetting> value =
                onRow || !(object instanceof Element) ? ValueServices.mainSettingOf(object) : Optional.empty();
        return Tooltips.of(object, findings) + "\n"
                + Dialogs.literal(value.map(setting -> setting.help() + " F2 edits it.")
                        .orElse(object instanceof Switch ? "Double-click to go in." : "F2 renames it."));
    }
}
