package org.erlux.model.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.model.ErluxFactory;
import org.erlux.model.Network;

/** Creates, loads and saves models. */
public final class ModelFiles {
    /** The extension of model files. */
    public static final String EXTENSION = "erlux";

    /** The newest format version. A file is written in the oldest that holds its model. */
    public static final int FORMAT_VERSION = 2;

    /** What analysing a large network takes. With less, Java collects garbage for minutes before it gives up. */
    private static final int HEAP_BYTES_PER_FILE_BYTE = 8;

    private static final int MEGABYTE = 1 << 20;

    private ModelFiles() {}

    /** An empty model. */
    public static Network create(String name) {
        Network network = ErluxFactory.eINSTANCE.createNetwork();
        network.setFormatVersion(FORMAT_VERSION);
        network.setId("network");
        network.setName(name);
        return network;
    }

    /** Reads a model, valid or not. The file is never changed. */
    public static Network load(Path file) throws ModelFileException {
        try {
            if (Files.isDirectory(file)) {
                throw new IOException("it is a folder");
            }
            requireRoomFor(Files.size(file));
            try (InputStream in = Files.newInputStream(file)) {
                return read(in);
            }
        } catch (IOException failure) {
            throw new ModelFileException("Cannot open " + file + ": " + FileErrors.cause(failure) + ".", failure);
        }
    }

    /** Reads a model from a stream. The result is in no resource. */
    public static Network read(InputStream in) throws IOException {
        Resource resource = newResource();
        resource.load(in, null);
        return (Network) resource.getContents().remove(0);
    }

    /** Saves a model atomically, unless {@link #load} would refuse the file. Equal models give equal bytes. */
    public static void save(Network network, Path file) throws IOException {
        AtomicFile.write(file, out -> write(network, out), draft -> requireRoomFor(Files.size(draft)));
    }

    /** Writes a model to a stream, leaving it in whatever resource it is in. */
    public static void write(Network network, OutputStream out) throws IOException {
        if (network.eResource() instanceof ModelResource own) {
            own.save(out, null);
            return;
        }
        Resource resource = newResource();
        resource.getContents().add(network.eResource() == null ? network : EcoreUtil.copy(network));
        try {
            resource.save(out, null);
        } finally {
            resource.getContents().clear();
        }
    }

    /** The bytes that {@link #save} would write. */
    public static byte[] toBytes(Network network) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        write(network, bytes);
        return bytes.toByteArray();
    }

    private static Resource newResource() {
        return new ModelResource(URI.createURI("model." + EXTENSION));
    }

    private static void requireRoomFor(long fileSize) throws IOException {
        long limit = Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_FILE_BYTE;
        if (fileSize > limit) {
            throw new IOException("it has " + fileSize / MEGABYTE + " MB, and the limit is an eighth of Java's heap, "
                    + limit / MEGABYTE + " MB. Give Java more with ERLUX_JAVA_OPTIONS=-Xmx…");
        }
    }
}
