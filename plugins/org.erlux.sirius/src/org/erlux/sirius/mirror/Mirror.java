package org.erlux.sirius.mirror;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Joins a set of {@link Face}s to the types that they stand for, having checked every signature first. */
public final class Mirror {
    /** Finds a class by its binary name. */
    public interface Loader {
        Class<?> load(String name) throws ClassNotFoundException;
    }

    private final Signatures signatures;

    public Mirror(List<Class<?>> faces, Loader loader) {
        signatures = new Signatures(faces, loader);
    }

    /** Each way in which the types differ from their faces. Nothing can be called unless there is none. */
    public List<String> faults() {
        return signatures.faults();
    }

    /** The constants, constructors and static methods of a face. */
    public <F extends Face> F statics(Class<F> face) {
        return wrap(typeOf(face), face);
    }

    /** An object, or the one behind a face, seen through another face; empty if it is not of that type. */
    public <F extends Face> Optional<F> view(Object object, Class<F> face) {
        return Optional.ofNullable(behind(object))
                .filter(typeOf(face)::isInstance)
                .map(peer -> wrap(peer, face));
    }

    /** An instance of the type that a callback stands for. A callback that is passed to a face needs no such step. */
    public <F extends Face> Object implement(Class<F> face, F callback) {
        return outward(callback, face);
    }

    /** An object that answers as another does, but for a decorator's methods and its other interfaces. */
    public <F extends Face, D extends Face> F decorate(F original, Class<F> face, Class<D> decorator, D overrides) {
        Class<?> type = typeOf(decorator);
        Class<?>[] interfaces = Stream.concat(
                        Stream.of(type),
                        Stream.of(decorator.getInterfaces()).filter(other -> !Face.class.isAssignableFrom(other)))
                .toArray(Class<?>[]::new);
        return wrap(
                Proxy.newProxyInstance(
                        type.getClassLoader(), interfaces, new Answerer(overrides, decorator, behind(original))),
                face);
    }

    static Object behind(Object object) {
        return handlerOf(object) instanceof Caller caller ? caller.peer : object;
    }

    private static InvocationHandler handlerOf(Object object) {
        return object != null && Proxy.isProxyClass(object.getClass()) ? Proxy.getInvocationHandler(object) : null;
    }

    private Class<?> typeOf(Class<?> face) {
        Class<?> type = signatures.typeOf(face);
        if (type == face || !signatures.fit()) {
            throw new IllegalStateException(face.getName() + " has not passed the check of signatures " + faults());
        }
        return type;
    }

    private <F> F wrap(Object peer, Class<F> face) {
        return face.cast(Proxy.newProxyInstance(face.getClassLoader(), new Class<?>[] {face}, new Caller(peer)));
    }

    /** A value on its way to Erlux. */
    private Object inward(Object value, Type wanted) {
        Class<?> kind = Signatures.erasure(wanted);
        if (kind == Optional.class) {
            Optional<?> optional = value instanceof Optional<?> already ? already : Optional.ofNullable(value);
            return optional.map(present -> inward(present, Signatures.contentOf(wanted)));
        }
        if (value == null) {
            return null;
        }
        if (kind == List.class) {
            return ((Collection<?>) value)
                    .stream()
                            .map(each -> inward(each, Signatures.contentOf(wanted)))
                            .toList();
        }
        if (!kind.isAnnotationPresent(Face.Of.class)) {
            return value;
        }
        return kind.isEnum() ? namesake(value, kind) : wrap(typeOf(kind).cast(value), kind);
    }

    /** A value on its way from Erlux. */
    private Object outward(Object value, Type declared) {
        Class<?> kind = Signatures.erasure(declared);
        if (kind == List.class && value instanceof List<?> list) {
            return list.stream()
                    .map(each -> outward(each, Signatures.contentOf(declared)))
                    .collect(Collectors.toCollection(ArrayList::new));
        }
        if (value == null || handlerOf(value) instanceof Caller || !kind.isAnnotationPresent(Face.Of.class)) {
            return behind(value);
        }
        Class<?> type = typeOf(kind);
        return kind.isEnum()
                ? namesake(value, type)
                : Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, new Answerer(value, kind, null));
    }

    private static Object namesake(Object constant, Class<?> enumeration) {
        return Stream.of(enumeration.getEnumConstants())
                .filter(each -> ((Enum<?>) each).name().equals(((Enum<?>) constant).name()))
                .findFirst()
                .orElseThrow();
    }

    private static Object[] convert(Object[] arguments, Method face, Conversion conversion) {
        Type[] declared = face.getGenericParameterTypes();
        Object[] converted = new Object[declared.length];
        Arrays.setAll(converted, index -> conversion.apply(arguments[index], declared[index]));
        return converted;
    }

    private interface Conversion {
        Object apply(Object value, Type declared);
    }

    /** Passes the calls of a face on to an object, or to a class. */
    private final class Caller implements InvocationHandler {
        private final Object peer;

        Caller(Object peer) {
            this.peer = peer;
        }

        @Override
        public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
            if (method.getDeclaringClass() == Object.class) {
                return arguments == null ? method.invoke(peer) : peer.equals(behind(arguments[0]));
            }
            Member member = signatures.memberOf(method);
            if (member == null) {
                return InvocationHandler.invokeDefault(proxy, method, arguments);
            }
            try {
                return inward(
                        call(member, convert(arguments, method, Mirror.this::outward)), method.getGenericReturnType());
            } catch (InvocationTargetException thrown) {
                Throwable cause = thrown.getCause();
                boolean allowed = cause instanceof RuntimeException
                        || cause instanceof Error
                        || Stream.of(method.getExceptionTypes()).anyMatch(declared -> declared.isInstance(cause));
                throw allowed ? cause : new IllegalStateException(cause.getMessage(), cause);
            }
        }

        private Object call(Member member, Object[] values) throws ReflectiveOperationException {
            if (member instanceof Method method) {
                return method.invoke(peer, values);
            }
            return member instanceof Field field ? field.get(null) : ((Constructor<?>) member).newInstance(values);
        }
    }

    /** Passes calls on to a callback. Two for one callback are equal, so that a listener can be removed. */
    private final class Answerer implements InvocationHandler {
        private final Object callback;
        private final Object original;
        private final Map<Member, Method> answers;

        Answerer(Object callback, Class<?> face, Object original) {
            this.original = original;
            this.callback = callback;
            this.answers = Signatures.methodsOf(face).collect(Collectors.toMap(signatures::memberOf, method -> method));
        }

        @Override
        public Object invoke(Object proxy, Method asked, Object[] arguments) throws Throwable {
            if (asked.getDeclaringClass() == Object.class) {
                return arguments == null
                        ? asked.invoke(callback)
                        : handlerOf(arguments[0]) instanceof Answerer other && callback.equals(other.callback);
            }
            Method answer = answers.get(asked);
            try {
                if (answer == null && original == null) {
                    return InvocationHandler.invokeDefault(proxy, asked, arguments);
                }
                if (answer == null) {
                    return asked.invoke(
                            asked.getDeclaringClass().isInstance(callback) ? callback : original, arguments);
                }
                return outward(
                        answer.invoke(callback, convert(arguments, answer, Mirror.this::inward)),
                        answer.getGenericReturnType());
            } catch (InvocationTargetException thrown) {
                throw thrown.getCause();
            }
        }
    }
}
