package org.erlux.ui.network.exchange;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.importer.ExportFormat;
import org.erlux.model.Network;
import org.erlux.model.file.AtomicFile;
import org.erlux.ui.Background;
import org.erlux.ui.ModelHandler;
import org.erlux.ui.OpenModel;
import org.erlux.ui.StatusLine;
import org.erlux.ui.dialog.Dialogs;

/** Writes a part of the model in a format that other programs read. */
public abstract class ExportHandler extends ModelHandler {
    /** Export Topology. */
    public static final class OfTopology extends ExportHandler {
        public OfTopology() {
            super("Export Topology", ExportFormat.GRAPHML, ExportFormat.JSON);
        }

        @Override
        protected boolean appliesTo(OpenModel model, List<EObject> selection) {
            return !model.network().getSwitches().isEmpty();
        }
    }

    /** Export Traffic. */
    public static final class OfTraffic extends ExportHandler {
        public OfTraffic() {
            super("Export Traffic", ExportFormat.CSV);
        }

        @Override
        protected boolean appliesTo(OpenModel model, List<EObject> selection) {
            return !model.network().getDemands().isEmpty();
        }
    }

    private final String title;
    private final String[] extensions;

    private ExportHandler(String title, ExportFormat... formats) {
        this.title = title;
        extensions = Stream.of(formats).map(ExportFormat::extension).toArray(String[]::new);
    }

    @Override
    protected void execute(OpenModel model, List<EObject> selection, ExecutionEvent event) {
        Path name = Path.of(Dialogs.fileName(model.network(), extensions[0]));
        Path suggestion = model.file().map(file -> file.resolveSibling(name)).orElse(name);
        Dialogs.chooseTarget(title, suggestion, extensions).ifPresent(file -> {
            ExportFormat format = ExportFormat.of(file).orElseThrow();
            Network copy = EcoreUtil.copy(model.network());
            Background.run(
                    title,
                    progress -> {
                        byte[] content = format.text(copy).getBytes(StandardCharsets.UTF_8);
                        AtomicFile.write(file, out -> out.write(content));
                        return format.summary(copy);
                    },
                    summary -> StatusLine.show("Wrote " + summary + " to " + file + "."));
        });
    }
}
