package org.erlux.workbench.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.wizard.IWizardContainer;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.dialog.Dialogs;

/** Which place in the manual explains what. The table is {@code topics.properties}. */
final class Topics {
    private Topics() {}

    /** The place for the open dialog, or else for the active view, or else for what is selected. */
    static String ofFocus() {
        List<String> keys = new ArrayList<>();
        if (Dialogs.parent().getData() instanceof Dialog dialog) {
            Object subject = dialog instanceof IWizardContainer wizard
                    ? wizard.getCurrentPage().getWizard()
                    : dialog;
            keys.add(subject.getClass().getSimpleName());
        }
        IWorkbenchPartReference part = PlatformUI.getWorkbench()
                .getWorkbenchWindows()[0]
                .getPartService()
                .getActivePartReference();
        if (part != null) {
            keys.add(part.getId());
        }
        ModelFocus.current().selection().stream().limit(1).forEach(selected -> keys.addAll(kindsOf(selected)));
        return keys.stream()
                .map(table()::getProperty)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(Manual.TUTORIAL);
    }

    /** The object's class, and then ever more general ones. */
    private static List<String> kindsOf(EObject object) {
        List<EClass> kinds = new ArrayList<>(object.eClass().getEAllSuperTypes());
        kinds.add(object.eClass());
        Collections.reverse(kinds);
        return kinds.stream().map(EClass::getName).toList();
    }

    private static Properties table() {
        try (InputStream in = Topics.class.getResourceAsStream("topics.properties")) {
            Properties table = new Properties();
            table.load(in);
            return table;
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }
}
