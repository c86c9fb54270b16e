package org.erlux.ui.file;

import java.nio.file.Path;
import org.erlux.model.Network;

/**
 * Unsaved work that a crash has left.
 *
 * @param file null if the model had none
 * @param stamp the version of the file that the work was based on
 */
public record Draft(Network network, Path file, String stamp, boolean inSirius) {}
