package org.erlux.allocators;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.function.Supplier;
import org.erlux.analysis.solver.SolverException;
import org.erlux.simulation.lightpath.Allocator;

/** Makes instances of a user's class. */
record AllocatorFactory(Constructor<? extends Allocator> constructor) implements Supplier<Allocator> {

    static AllocatorFactory of(Class<?> type) {
        try {
            Constructor<? extends Allocator> constructor =
                    type.asSubclass(Allocator.class).getDeclaredConstructor();
            constructor.setAccessible(true);
            return new AllocatorFactory(constructor);
        } catch (ClassCastException other) {
            throw SolverException.refusal(type.getName() + " does not implement " + Allocator.class.getName() + ".");
        } catch (NoSuchMethodException none) {
            throw SolverException.refusal(
                    "The allocator " + type.getSimpleName() + " needs a constructor that takes nothing.");
        }
    }

    @Override
    public Allocator get() {
        try {
            return constructor.newInstance();
        } catch (InvocationTargetException thrown) {
            throw new UndeclaredThrowableException(thrown.getCause());
        } catch (ReflectiveOperationException unusable) {
            throw new UndeclaredThrowableException(unusable);
        }
    }
}
