package org.erlux.editor.canvas;

import java.util.Optional;
import org.erlux.model.Element;
import org.erlux.model.Network;
import org.erlux.model.Switch;
import org.erlux.model.query.Models;

/** The next step for someone who has just begun a model. */
final class Guidance {
    private Guidance() {}

    /** What to say at the top of a diagram; nothing once the model is under way. */
    static Optional<String> of(Element subject) {
        Network network = Models.networkOf(subject);
        if (network.getSwitches().isEmpty()) {
            return Optional.of("Pick Switch in the palette, then click here.");
        }
        if (subject instanceof Switch node) {
            return Optional.of("Pick Output port in the palette, then click the switch.")
                    .filter(text -> node.getOutputPorts().isEmpty());
        }
        boolean bare = network.getSwitches().stream()
                .allMatch(node -> node.getOutputPorts().isEmpty());
        return Optional.of("Double-click a switch to go in, or drag its arrow to another to link them.")
                .filter(text -> bare);
    }
}
