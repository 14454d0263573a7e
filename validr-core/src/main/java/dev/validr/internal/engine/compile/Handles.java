package dev.validr.internal.engine.compile;

import dev.validr.internal.engine.errors.Place;
import dev.validr.internal.engine.walk.Walk;
import dev.validr.internal.reflect.Reflection;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * Builds trees of method handles. A node of a class's lists has the type
 * {@code (state, payload, walk, holder, step, index) -> state}. The state is a draft or a cursor, and is null until a
 * change or an error needs one. The last three are the parts of the payload's {@link Place}.
 */
final class Handles {
    private Handles() {}

    /** The one method of this name that a class declares, with its first arguments fixed. The JIT takes those as constants. */
    static MethodHandle call(Class<?> owner, String name, @Nullable Object... constants) {
        Method method = Arrays.stream(owner.getDeclaredMethods())
                .filter(candidate -> candidate.getName().equals(name) && !candidate.isBridge())
                .findFirst()
                .orElseThrow();
        try {
            return MethodHandles.insertArguments(MethodHandles.lookup().unreflect(method), 0, constants);
        } catch (IllegalAccessException e) {
            throw Reflection.unwrap(e);
        }
    }

    /** The node that does nothing. */
    static MethodHandle pass(Class<?> state) {
        return MethodHandles.dropArguments(
                MethodHandles.identity(state), 1, Object.class, Walk.class, Place.class, Object.class, int.class);
    }

    /** Runs nodes in turn. They form a balanced tree, so that a long list is not deep. */
    static MethodHandle inTurn(MethodHandle pass, List<MethodHandle> nodes) {
        if (nodes.size() <= 1) {
            return nodes.isEmpty() ? pass : nodes.get(0);
        }
        int half = nodes.size() / 2;
        MethodHandle second = inTurn(pass, nodes.subList(half, nodes.size()));
        return MethodHandles.foldArguments(
                MethodHandles.dropArguments(second, 1, pass.type().returnType()), inTurn(pass, nodes.subList(0, half)));
    }

    /** A node as a whole tree, which starts without a state. */
    static MethodHandle start(MethodHandle node) {
        return MethodHandles.insertArguments(node, 0, (Object) null);
    }

    /**
     * A node that first makes sure that there is a state, and then calls a method with it.
     *
     * @param open a node that creates the state if there is none
     * @param method takes any values, then the state and the payload, and returns nothing
     * @return a node with those values as further arguments on the left
     */
    static MethodHandle withState(MethodHandle open, MethodHandle method) {
        Class<?> state = open.type().returnType();
        int values = method.type().parameterCount() - 2;
        List<Class<?>> valueTypes = method.type().parameterList().subList(0, values);
        MethodHandle call =
                MethodHandles.foldArguments(MethodHandles.dropArguments(pass(state), 0, valueTypes), method);
        return MethodHandles.foldArguments(MethodHandles.dropArguments(call, values + 1, state), values, open);
    }

    /** A function of the payload, as a function of a node's first arguments. */
    static MethodHandle ofPayload(Class<?> state, MethodHandle function) {
        return MethodHandles.dropArguments(function, 0, state);
    }

    /** A node that runs only in a scenario. */
    static MethodHandle inScenario(Class<?> state, Class<?> scenario, MethodHandle node) {
        return MethodHandles.guardWithTest(
                MethodHandles.dropArguments(call(Handles.class, "isIn", scenario), 0, state, Object.class),
                node,
                pass(state));
    }

    static boolean isIn(Class<?> scenario, Walk walk) {
        return walk.context().isIn(scenario);
    }

    /** Whether a value is a list of the JDK's that is quick to read by index. */
    static boolean isPlainList(Object value) {
        return value.getClass() == ArrayList.class
                || (Reflection.isJdk(value.getClass()) && value instanceof List<?> && value instanceof RandomAccess);
    }

    /** Whether the code for one class may refer to another, without keeping a class loader alive that could go. */
    static boolean mayKeep(Class<?> owner, Class<?> other) {
        ClassLoader loader = owner.getClassLoader();
        while (loader != null && loader != other.getClassLoader()) {
            loader = loader.getParent();
        }
        return loader == other.getClassLoader();
    }

    /** Throws what a tree threw as it is, even a checked exception out of Kotlin code. */
    @SuppressWarnings("unchecked")
    static <E extends Throwable> RuntimeException rethrow(Throwable thrown) throws E {
        throw (E) thrown;
    }
}
