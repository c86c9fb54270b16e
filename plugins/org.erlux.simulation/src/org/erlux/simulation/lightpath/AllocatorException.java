package org.erlux.simulation.lightpath;

/** An allocator gave an illegal answer, or threw the exception that is this one's cause. */
public final class AllocatorException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    AllocatorException(Allocator allocator, Request request, String fault, Throwable cause) {
        super(name(allocator) + " " + fault + ". The request was " + request + ".", cause);
    }

    private static String name(Allocator allocator) {
        Class<?> type = allocator.getClass();
        return type.isSynthetic() || type.isAnonymousClass()
                ? "The allocator"
                : "The allocator " + type.getSimpleName();
    }
}
