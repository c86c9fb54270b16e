package org.erlux.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.erlux.analysis.Findings;
import org.erlux.diagram.Item;
import org.erlux.edit.label.Labels;
import org.erlux.model.Link;
import org.erlux.model.Recommendation;
import org.erlux.model.Subject;
import org.erlux.model.text.Names;
import org.erlux.ui.dialog.Dialogs;

/** What resting the pointer on something tells: its figures in full, and its problems; null if nothing more. */
public final class Tooltips {
    private static final int DIGITS = 6;

    private Tooltips() {}

    public static String of(Item item, Findings findings) {
        if (item.role() instanceof Item.ThresholdMark mark) {
            return Dialogs.literal("The threshold of " + Names.of(mark.trafficClass()) + ". Drag to change it.");
        }
        List<String> lines = item.objects().stream()
                .flatMap(object -> linesOf(object, item.role() == Item.Plain.ACTION, findings).stream())
                .toList();
        boolean saysMore = lines.size() > 1 || item.role() instanceof Item.Edge;
        return saysMore ? Dialogs.literal(String.join("\n", lines)) : null;
    }

    /** All there is to tell of an object. */
    public static String of(EObject object, Findings findings) {
        return Dialogs.literal(String.join("\n", linesOf(object, false, findings)));
    }

    private static List<String> linesOf(EObject object, boolean applicable, Findings findings) {
        List<String> lines = new ArrayList<>(List.of((Labels.title(object) + "   " + Labels.detail(object)).strip()));
        if (object instanceof Recommendation recommendation) {
            Optional.ofNullable(recommendation.getNote()).ifPresent(lines::add);
            lines.add(applicable ? "Click to apply it." : "Its inputs have changed. Ask again.");
        }
        if ((object instanceof Link link ? link.getFrom() : object) instanceof Subject subject) {
            findings.of(subject)
                    .forEach(finding -> lines.add(String.join(
                                    "  ",
                                    finding.className(),
                                    finding.metricName(),
                                    finding.value(DIGITS),
                                    finding.result().getTrust().getLiteral(),
                                    finding.status())
                            .strip()));
            findings.failure(subject).ifPresent(failure -> lines.add(failure.reason()));
        }
        findings.inputs().problems().stream()
                .filter(problem -> problem.element() == object)
                .forEach(problem -> lines.add(problem.message()));
        return lines;
    }
}
