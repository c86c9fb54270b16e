package org.erlux.simulation.lightpath;

import java.lang.reflect.Proxy;
import java.lang.reflect.UndeclaredThrowableException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An allocator gave an illegal answer or none, or threw the exception that is this one's cause. */
public final class AllocatorException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private static final Names NUMBERS = new Names(index -> "switch " + index, String::valueOf);

    private record Names(IntFunction<String> switches, IntFunction<String> links) {

        String of(Path path) {
            return path.links().stream()
                    .map(links::apply)
                    .collect(Collectors.joining(", ", "the path over links [", "]"));
        }

        String of(Request request) {
            return "The request was of size "
                    + BigDecimal.valueOf(request.size()).stripTrailingZeros().toPlainString() + " from "
                    + switches.apply(request.from()) + " to " + switches.apply(request.to()) + ".";
        }
    }

    private final transient Function<Names, String> message;

    private AllocatorException(Function<Names, String> message, Throwable cause) {
        super(message.apply(NUMBERS), cause);
        this.message = message;
    }

    /** The message, with names in place of the numbers of switches and links. */
    public String describe(IntFunction<String> switchName, IntFunction<String> linkName) {
        return message == null ? getMessage() : message.apply(new Names(switchName, linkName));
    }

    static AllocatorException noAnswer(Allocator allocator, Request request) {
        return of(allocator, request, names -> "returned null in place of Allocation.REFUSED", null);
    }

    static AllocatorException wrongPath(Allocator allocator, Request request, Path path) {
        return of(
                allocator,
                request,
                names -> "chose " + names.of(path) + ", which is not one of the request's paths",
                null);
    }

    static AllocatorException threw(Allocator allocator, Request request, Throwable thrown) {
        return of(allocator, request, names -> "threw " + thrown + place(allocator, thrown.getStackTrace()), thrown);
    }

    static AllocatorException notMade(Throwable thrown) {
        boolean wrapped =
                thrown instanceof UndeclaredThrowableException || thrown instanceof ExceptionInInitializerError;
        Throwable cause = wrapped && thrown.getCause() != null ? thrown.getCause() : thrown;
        return new AllocatorException(names -> "The allocator could not be made: " + cause + ".", cause);
    }

    /** The allocator is null if it is still being made. */
    static AllocatorException stuck(Allocator allocator, long seconds, StackTraceElement[] stack) {
        String fault = allocator == null
                ? "The allocator's constructor did not return in " + seconds + " s"
                : name(allocator) + " gave no answer in " + seconds + " s" + place(allocator, stack);
        return new AllocatorException(names -> fault + ". Look for a loop that never ends.", null);
    }

    /** Says why slots could not be taken on a segment. */
    static AllocatorException clash(Allocator allocator, Request request, Spectrum spectrum, Path segment, int first) {
        long last = (long) first + request.width(segment) - 1;
        String slots = first == last ? "slot " + first : "slots " + first + " to " + last;
        for (int link : segment.links()) {
            String obstacle = obstacle(spectrum, link, first, last);
            if (obstacle != null) {
                return of(
                        allocator,
                        request,
                        names -> "chose " + slots + " on " + names.of(segment) + ", but link "
                                + names.links().apply(link) + " " + obstacle,
                        null);
            }
        }
        throw new IllegalStateException("Free slots could not be taken.");
    }

    /** Null if the link has the slots free. */
    private static String obstacle(Spectrum spectrum, int link, int first, long last) {
        if (first < 0 || last >= spectrum.slots(link)) {
            return "has only slots 0 to " + (spectrum.slots(link) - 1);
        }
        int[] inUse = IntStream.range(0, spectrum.fibres(link))
                .flatMap(fibre -> IntStream.rangeClosed(first, (int) last)
                        .filter(slot -> !spectrum.isFree(link, fibre, slot))
                        .limit(1))
                .toArray();
        if (inUse.length < spectrum.fibres(link)) {
            return null;
        }
        return inUse.length == 1 ? "has slot " + inUse[0] + " in use" : "has no fibre with that room";
    }

    private static AllocatorException of(
            Allocator allocator, Request request, Function<Names, String> fault, Throwable cause) {
        return new AllocatorException(
                names -> name(allocator) + " " + fault.apply(names) + ". " + names.of(request), cause);
    }

    private static String name(Allocator allocator) {
        Class<?> type = allocator.getClass();
        return type.isSynthetic() || type.isAnonymousClass() || Proxy.isProxyClass(type)
                ? "The allocator"
                : "The allocator " + type.getSimpleName();
    }

    /** The innermost line of the allocator's own source in a stack, if there is one. */
    private static String place(Allocator allocator, StackTraceElement[] stack) {
        String own = allocator.getClass().getNestHost().getName();
        return Arrays.stream(stack)
                .filter(frame ->
                        frame.getClassName().equals(own) || frame.getClassName().startsWith(own + "$"))
                .filter(frame -> frame.getLineNumber() > 0)
                .findFirst()
                .map(frame -> " (at " + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                .orElse("");
    }
}
