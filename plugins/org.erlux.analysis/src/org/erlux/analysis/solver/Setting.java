package org.erlux.analysis.solver;

/**
 * Something that a user may set for a method. It becomes an option on the command line and a field in the workbench.
 *
 * @param name the option without its dashes, such as "seed"
 * @param description a sentence that includes the default
 */
public record Setting(String name, String description) {}
