package org.erlux.sirius.mirror;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the member that each method of a face stands for, and notes where there is none that fits. */
final class Signatures {
    private final Map<Class<?>, Class<?>> types = new HashMap<>();
    private final Map<Method, Member> members = new HashMap<>();
    private final List<String> faults = new ArrayList<>();

    Signatures(List<Class<?>> faces, Mirror.Loader loader) {
        for (Class<?> face : faces) {
            String name = face.getAnnotation(Face.Of.class).value();
            try {
                types.put(face, loader.load(name));
            } catch (ClassNotFoundException | LinkageError missing) {
                faults.add(name + " is missing");
            }
        }
        if (faults.isEmpty()) {
            faces.forEach(this::check);
        }
    }

    boolean fit() {
        return faults.isEmpty();
    }

    List<String> faults() {
        return faults.stream().sorted().toList();
    }

    /** The type that a face stands for; any other type stands for itself. */
    Class<?> typeOf(Class<?> face) {
        return types.getOrDefault(face, face);
    }

    Member memberOf(Method method) {
        return members.get(method);
    }

    static Class<?> erasure(Type type) {
        if (type instanceof ParameterizedType generic) {
            return (Class<?>) generic.getRawType();
        }
        if (type instanceof WildcardType wildcard) {
            return erasure(wildcard.getUpperBounds()[0]);
        }
        return type instanceof Class<?> plain ? plain : Object.class;
    }

    /** What a collection or an optional holds. */
    static Type contentOf(Type type) {
        return type instanceof ParameterizedType generic ? generic.getActualTypeArguments()[0] : Object.class;
    }

    static Stream<Method> methodsOf(Class<?> face) {
        boolean callback = isImplemented(face);
        return Stream.of(face.getDeclaredMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()) || callback && method.isDefault());
    }

    private static boolean isImplemented(Class<?> face) {
        return face.isAnnotationPresent(Face.Callback.class) || face.isAnnotationPresent(Face.Decorator.class);
    }

    private void check(Class<?> face) {
        Class<?> type = types.get(face);
        if (face.isEnum()) {
            // A constant that only the other side has could not be handed over either.
            require(constantsOf(face).equals(constantsOf(type)), type.getName() + " is not " + constantsOf(face));
            return;
        }
        for (Class<?> parent : face.getInterfaces()) {
            require(
                    parent == Face.class
                            || !Face.class.isAssignableFrom(parent) && face.isAnnotationPresent(Face.Decorator.class)
                            || types.containsKey(parent) && types.get(parent).isAssignableFrom(type),
                    type.getName() + " is no " + typeOf(parent).getName());
        }
        methodsOf(face)
                .forEach(method -> find(method, type)
                        .ifPresentOrElse(
                                member -> members.put(method, member),
                                () -> faults.add(type.getName() + " has no " + describe(method))));
        if (face.isAnnotationPresent(Face.Callback.class)) {
            List<Member> answered = methodsOf(face).map(members::get).toList();
            for (Method asked : type.getMethods()) {
                require(
                        !Modifier.isAbstract(asked.getModifiers()) || answered.contains(asked),
                        type.getName() + " asks for " + describe(asked));
            }
        }
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            faults.add(otherwise);
        }
    }

    private static List<String> constantsOf(Class<?> type) {
        return Stream.of(type.getFields())
                .filter(Field::isEnumConstant)
                .map(Field::getName)
                .sorted()
                .toList();
    }

    private Optional<? extends Member> find(Method wanted, Class<?> type) {
        Type result = wanted.getGenericReturnType();
        if (wanted.isAnnotationPresent(Face.Constant.class)) {
            return Stream.of(type.getFields())
                    .filter(field -> field.getName().equals(nameOf(wanted)) && isStatic(field))
                    .filter(field -> gives(field.getGenericType(), result))
                    .findFirst();
        }
        if (wanted.isAnnotationPresent(Face.New.class)) {
            return closest(Stream.of(type.getConstructors()), wanted).filter(found -> gives(type, result));
        }
        boolean callback = isImplemented(wanted.getDeclaringClass());
        return closest(
                Stream.of(type.getMethods())
                        .filter(method -> method.getName().equals(wanted.getName())
                                && isStatic(method) == wanted.isAnnotationPresent(Face.Static.class))
                        .filter(method -> callback
                                ? Arrays.equals(method.getParameterTypes(), parametersOf(wanted))
                                        && takes(method.getReturnType(), result)
                                : gives(method.getGenericReturnType(), result)),
                wanted);
    }

    /** The overload that the compiler would choose. */
    private <T extends Executable> Optional<T> closest(Stream<T> overloads, Method wanted) {
        List<T> fitting =
                overloads.filter(each -> accepts(each, parametersOf(wanted))).toList();
        return fitting.stream()
                .filter(each -> fitting.stream().allMatch(other -> accepts(other, each.getParameterTypes())))
                .findFirst();
    }

    private Class<?>[] parametersOf(Method wanted) {
        return Stream.of(wanted.getParameterTypes()).map(this::typeOf).toArray(Class<?>[]::new);
    }

    private static boolean accepts(Executable member, Class<?>[] arguments) {
        Class<?>[] parameters = member.getParameterTypes();
        return parameters.length == arguments.length
                && IntStream.range(0, arguments.length)
                        .allMatch(index -> parameters[index].isAssignableFrom(arguments[index]));
    }

    private boolean takes(Class<?> actual, Type offered) {
        return actual.isAssignableFrom(typeOf(erasure(offered)));
    }

    private boolean gives(Type actual, Type wanted) {
        Class<?> kind = erasure(wanted);
        if (kind == Optional.class) {
            return gives(erasure(actual) == Optional.class ? contentOf(actual) : actual, contentOf(wanted));
        }
        if (kind == List.class) {
            // GEF and GMF have lists that do not say what they hold.
            return Collection.class.isAssignableFrom(erasure(actual))
                    && (erasure(contentOf(actual)) == Object.class || gives(contentOf(actual), contentOf(wanted)));
        }
        return kind == void.class || typeOf(kind).isAssignableFrom(erasure(actual));
    }

    private static boolean isStatic(Member member) {
        return Modifier.isStatic(member.getModifiers());
    }

    private static String nameOf(Method method) {
        Face.Constant constant = method.getAnnotation(Face.Constant.class);
        return constant == null ? method.getName() : constant.value();
    }

    private String describe(Method method) {
        String parameters =
                Stream.of(parametersOf(method)).map(Class::getSimpleName).collect(Collectors.joining(", ", "(", ")"));
        if (method.isAnnotationPresent(Face.New.class)) {
            return "constructor " + parameters;
        }
        String result = method.getGenericReturnType().getTypeName().replaceAll("[\\w.$]*[.$]", "");
        return result + " " + nameOf(method) + (method.isAnnotationPresent(Face.Constant.class) ? "" : parameters);
    }
}
