package org.erlux.sirius.face;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.erlux.sirius.mirror.Face;
import org.erlux.sirius.mirror.Mirror;
import org.osgi.framework.Bundle;
import org.osgi.framework.Version;

/**
 * The one way to Sirius, which this bundle is compiled without. What Erlux uses of it is declared as the {@link Face}s
 * nested in the other classes of this package, and all are checked when the bundle starts.
 */
public final class Sirius {
    static final List<Class<?>> GROUPS = List.of(
            Sessions.class,
            Saving.class,
            Representations.class,
            Transactions.class,
            Notation.class,
            EditParts.class,
            Figures.class);

    private static final String DIAGRAM_UI = "org.eclipse.sirius.diagram.ui";
    private static final String AQL = "org.eclipse.sirius.common.acceleo.aql";
    private static final String NEED = "Erlux needs Sirius 7.4 or 7.5, with its diagrams and its AQL support. ";

    private Sirius() {}

    public static boolean isInstalled() {
        return Platform.getBundle(DIAGRAM_UI) != null;
    }

    /** Why the Sirius that is installed cannot be used, if that is so. */
    public static Optional<String> objection() {
        if (!isInstalled()) {
            return Optional.of(NEED + "None is installed.");
        }
        List<String> faults = new ArrayList<>(Installed.MIRROR.faults());
        if (Platform.getBundle(AQL) == null) {
            faults.add(0, AQL + " is missing");
        }
        return objection(Platform.getBundle(DIAGRAM_UI).getVersion(), faults);
    }

    static Optional<String> objection(Version found, List<String> faults) {
        String release = found.getMajor() + "." + found.getMinor() + "." + found.getMicro();
        return faults.isEmpty()
                ? Optional.empty()
                : Optional.of(NEED + "This is Sirius " + release + ", in which:\n\n" + String.join("\n", faults));
    }

    /** See {@link Mirror#statics}. */
    public static <F extends Face> F statics(Class<F> face) {
        return Installed.MIRROR.statics(face);
    }

    /** See {@link Mirror#view}. */
    public static <F extends Face> Optional<F> view(Object object, Class<F> face) {
        return Installed.MIRROR.view(object, face);
    }

    /** See {@link Mirror#decorate}. */
    public static <F extends Face, D extends Face> F decorate(
            F original, Class<F> face, Class<D> decorator, D overrides) {
        return Installed.MIRROR.decorate(original, face, decorator, overrides);
    }

    /** What an extension's factory gives to Sirius. */
    public static <F extends Face> Object extension(Class<F> face, F callback) throws CoreException {
        Optional<String> objection = objection();
        if (objection.isPresent()) {
            throw new CoreException(Status.error(objection.get()));
        }
        return Installed.MIRROR.implement(face, callback);
    }

    static List<Class<?>> faces() {
        return GROUPS.stream().flatMap(group -> Stream.of(group.getClasses())).toList();
    }

    /** A class is in, or is passed on by, the bundle whose name is the longest start of its own. */
    private static Class<?> load(String name) throws ClassNotFoundException {
        for (int end = name.lastIndexOf('.'); end > 0; end = name.lastIndexOf('.', end - 1)) {
            Bundle bundle = Platform.getBundle(name.substring(0, end));
            if (bundle != null) {
                return bundle.loadClass(name);
            }
        }
        throw new ClassNotFoundException(name);
    }

    private static final class Installed {
        static final Mirror MIRROR = new Mirror(faces(), Sirius::load);
    }
}
