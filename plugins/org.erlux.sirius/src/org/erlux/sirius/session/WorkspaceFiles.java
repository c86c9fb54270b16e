package org.erlux.sirius.session;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.UUID;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;

/**
 * A model and its representations file, as files of the Eclipse workspace: Sirius validates, and notices changes on
 * disk, only there. Files from elsewhere are linked in, and stay where they are.
 */
record WorkspaceFiles(IFile model, IFile representations) {
    private static final String LINKS = "Erlux-Models";
    private static final String MODELLING_PROJECT = "org.eclipse.sirius.nature.modelingproject";
    private static final String EXTENSION = "aird";

    static WorkspaceFiles of(Path file) throws CoreException, IOException {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        for (IFile known : root.findFilesForLocationURI(file.toUri())) {
            if (known.getProject().isOpen() && !known.getProject().getName().equals(LINKS)) {
                return new WorkspaceFiles(known, representationsOf(known));
            }
        }
        IFolder folder = folderFor(root.getProject(LINKS), file);
        Path representations =
                file.resolveSibling(representationsName(file.getFileName().toString()));
        DiagramsFile.createIfMissing(representations);
        DiagramsFile.pointAt(file, representations);
        return new WorkspaceFiles(link(folder, file), link(folder, representations));
    }

    static boolean isLink(URI uri) {
        return uri.isPlatformResource() && uri.segment(1).equals(LINKS);
    }

    static IFile fileOf(Resource resource) {
        return ResourcesPlugin.getWorkspace()
                .getRoot()
                .getFile(IPath.forPosix(resource.getURI().toPlatformString(true)));
    }

    /** The workspace refuses to write a file that has changed or gone behind its back. */
    static void makeWritable(IFile representations) {
        try {
            DiagramsFile.createIfMissing(representations.getLocation().toPath());
            representations.refreshLocal(IResource.DEPTH_ZERO, null);
        } catch (CoreException | IOException failure) {
            ILog.get().warn("The diagrams' file cannot be written", failure);
        }
    }

    /** Tells the workspace, and so Sirius, of what other editors and programs have written. */
    void refresh() throws CoreException {
        model.refreshLocal(IResource.DEPTH_ZERO, null);
        representations.refreshLocal(IResource.DEPTH_ZERO, null);
    }

    /** A modelling project has one representations file for all its models. */
    private static IFile representationsOf(IFile model) throws CoreException {
        if (model.getProject().hasNature(MODELLING_PROJECT)) {
            for (IResource member : model.getProject().members()) {
                if (member instanceof IFile file && EXTENSION.equals(file.getFileExtension())) {
                    return file;
                }
            }
        }
        return model.getParent().getFile(IPath.fromOSString(representationsName(model.getName())));
    }

    private static String representationsName(String modelName) {
        return IPath.fromOSString(modelName)
                .removeFileExtension()
                .addFileExtension(EXTENSION)
                .toString();
    }

    /** Each directory has a folder of its own, so that models of one name do not meet. */
    private static IFolder folderFor(IProject links, Path file) throws CoreException {
        if (!links.exists()) {
            links.create(null);
        }
        links.open(null);
        String directory = file.getParent().toUri().toString();
        IFolder folder = links.getFolder(UUID.nameUUIDFromBytes(directory.getBytes(StandardCharsets.UTF_8))
                .toString());
        if (!folder.exists()) {
            folder.create(true, true, null);
        }
        return folder;
    }

    private static IFile link(IFolder folder, Path file) throws CoreException {
        IFile link = folder.getFile(file.getFileName().toString());
        if (!link.exists()) {
            link.createLink(file.toUri(), IResource.NONE, null);
        }
        return link;
    }
}
