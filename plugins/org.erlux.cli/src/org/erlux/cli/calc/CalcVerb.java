package org.erlux.cli.calc;

import java.util.List;
import picocli.CommandLine.Command;

/** {@code erlux calc}, whose kinds are verbs of their own. */
@Command(
        name = "calc",
        description = "Builds a one-port model from options and analyses it.",
        synopsisSubcommandLabel = "KIND",
        commandListHeading = "%nKinds (each takes --help):%n",
        footerHeading = "%nExamples:%n",
        footer = {
            "  erlux calc erlang --channels 32 --load 20",
            "  erlux calc priority --channels 10 --rates 4,4 --format json"
        })
public final class CalcVerb {
    public List<Class<?>> kinds() {
        return List.of(
                CalcKinds.Plain.class,
                CalcKinds.Priority.class,
                CalcKinds.Segmentation.class,
                CalcKinds.OnOff.class,
                CalcKinds.Converters.class,
                CalcMultirate.class,
                CalcBuffer.class,
                CalcDelayLines.class);
    }
}
