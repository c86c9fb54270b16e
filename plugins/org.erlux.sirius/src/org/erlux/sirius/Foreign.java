package org.erlux.sirius;

import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An object or a class that is not on the compiler's class path, used by the names of its public members. A {@code
 * Foreign} that is passed as an argument stands for its value.
 */
record Foreign(Object value) {
    /** Calls a method of an object, or a static one of a class. */
    Foreign call(String name, Object... arguments) {
        Object[] values = unwrap(arguments);
        return reflect(() -> fitting(type().getMethods(), name, values).invoke(value, values));
    }

    /** Makes an instance of a class. */
    Foreign create(Object... arguments) {
        Object[] values = unwrap(arguments);
        return reflect(() ->
                fitting(type().getConstructors(), type().getName(), values).newInstance(values));
    }

    Foreign constant(String name) {
        return reflect(() -> type().getField(name).get(null));
    }

    /**
     * Implements an interface by the functions given for its methods, by name. The others do nothing, and give false or
     * null.
     */
    Foreign implement(Map<String, Function<List<Foreign>, Object>> methods) {
        InvocationHandler handler = (proxy, method, arguments) -> switch (method.getName()) {
            case "equals" -> proxy == arguments[0];
            case "hashCode" -> System.identityHashCode(proxy);
            case "toString" -> type().getName() + methods.keySet();
            default ->
                methods.getOrDefault(
                                method.getName(), ignored -> method.getReturnType() == boolean.class ? false : null)
                        .apply(new Foreign(arguments == null ? List.of() : Arrays.asList(arguments)).elements());
        };
        return new Foreign(Proxy.newProxyInstance(type().getClassLoader(), new Class<?>[] {type()}, handler));
    }

    /** The elements of a collection. */
    List<Foreign> elements() {
        return ((Collection<?>) value).stream().map(Foreign::new).toList();
    }

    <T> List<T> elements(Class<T> known) {
        return ((Collection<?>) value).stream().map(known::cast).toList();
    }

    <T> T as(Class<T> known) {
        return known.cast(value);
    }

    private Class<?> type() {
        return value instanceof Class<?> type ? type : value.getClass();
    }

    private <T extends Executable> T fitting(T[] candidates, String name, Object[] values)
            throws NoSuchMethodException {
        return Stream.of(candidates)
                .filter(candidate -> candidate.getName().equals(name) && accepts(candidate.getParameterTypes(), values))
                .findFirst()
                .orElseThrow(() -> new NoSuchMethodException(name + " with " + values.length + " such arguments"));
    }

    private static boolean accepts(Class<?>[] parameters, Object[] values) {
        return parameters.length == values.length
                && IntStream.range(0, values.length)
                        .allMatch(index -> MethodType.methodType(parameters[index])
                                .wrap()
                                .returnType()
                                .isInstance(values[index]));
    }

    private static Object[] unwrap(Object[] arguments) {
        return Stream.of(arguments)
                .map(argument -> argument instanceof Foreign foreign ? foreign.value : argument)
                .toArray();
    }

    private Foreign reflect(Reflection reflection) {
        try {
            return new Foreign(reflection.run());
        } catch (InvocationTargetException thrown) {
            throw thrown.getCause() instanceof RuntimeException unchecked
                    ? unchecked
                    : new IllegalStateException(thrown.getCause().getMessage(), thrown.getCause());
        } catch (ReflectiveOperationException missing) {
            throw new IllegalStateException(type().getName() + " has no " + missing.getMessage(), missing);
        }
    }

    private interface Reflection {
        Object run() throws ReflectiveOperationException;
    }
}
