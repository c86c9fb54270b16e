package org.erlux.analysis;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IContributor;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.spi.RegistryContributor;

/**
 * Reads an extension point. The workbench has Eclipse's registry; the command line starts without OSGi, which is
 * faster and needs no writable folder, so there the plug-ins on the class path are read into a registry of their own.
 */
public final class Extensions {
    private static final int DEFAULT_RANK = 100;

    private Extensions() {}

    /** The contributions to an extension point, by their {@code rank} attribute and then their {@code id}. */
    public static List<IConfigurationElement> of(String point) {
        IExtensionRegistry running = RegistryFactory.getRegistry();
        return Stream.of((running != null ? running : readClassPath(point)).getConfigurationElementsFor(point))
                .sorted(Comparator.comparingInt(Extensions::rank)
                        .thenComparing(element -> String.valueOf(element.getAttribute("id"))))
                .toList();
    }

    private static int rank(IConfigurationElement element) {
        String rank = element.getAttribute("rank");
        return rank != null && rank.matches("-?\\d{1,9}") ? Integer.parseInt(rank) : DEFAULT_RANK;
    }

    private static IExtensionRegistry readClassPath(String point) {
        IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
        try {
            for (URL plugin : Collections.list(Extensions.class.getClassLoader().getResources("plugin.xml"))) {
                // Eclipse's own plug-ins add nothing here, and reading one would check its signature, which is slow.
                if (plugin.getPath().matches(".*/org\\.eclipse\\.[^/]*!/plugin\\.xml")) {
                    continue;
                }
                byte[] content;
                try (InputStream in = plugin.openStream()) {
                    content = in.readAllBytes();
                }
                if (new String(content, StandardCharsets.UTF_8).contains(point)) {
                    String name = plugin.toString();
                    IContributor contributor = new RegistryContributor(name, name, null, null);
                    registry.addContribution(new ByteArrayInputStream(content), contributor, false, name, null, null);
                }
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException("Cannot read the installed plug-ins", unreadable);
        }
        return registry;
    }
}
