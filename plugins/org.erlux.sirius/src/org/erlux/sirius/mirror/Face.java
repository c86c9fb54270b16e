package org.erlux.sirius.mirror;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * An interface that stands for a type which is not on the compiler's class path. Each abstract method stands for the
 * public member of the same name. Parameters and results are ordinary types, other faces, or lists of either; a
 * result that may be null is an {@link Optional}.
 */
public interface Face {
    /** The type that a face or an enumeration stands for, by its binary name. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    @interface Of {
        String value();
    }

    /** Marks a face that Erlux implements. It must have all the abstract methods of its type, and no others. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    @interface Callback {}

    /** Marks a face that Erlux implements in front of an object, to which the other methods of its type are left. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    @interface Decorator {}

    /** Marks a method that stands for a static one. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.METHOD)
    @interface Static {}

    /** Marks a method that stands for the static field of the given name. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.METHOD)
    @interface Constant {
        String value();
    }

    /** Marks a method that stands for a constructor. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.METHOD)
    @interface New {}

    /** The object behind this face, as a type that the compiler knows. */
    default <T> T unwrap(Class<T> known) {
        return known.cast(Mirror.behind(this));
    }
}
