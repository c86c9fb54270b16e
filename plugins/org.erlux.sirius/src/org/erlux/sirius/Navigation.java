package org.erlux.sirius;

import org.erlux.model.Element;
import org.erlux.sirius.session.Session;
import org.erlux.ui.Background;

/** The service behind a double click. */
public final class Navigation {
    /**
     * Opens the diagram of a switch or a network once the tool has ended. Sirius's own operation would open a new one
     * before it is laid out, and then arrange it over the positions in the model.
     */
    public Element open(Element subject) {
        Background.onUiThread(() -> Session.of(subject).ifPresent(session -> session.showDiagram(subject)));
        return subject;
    }
}
