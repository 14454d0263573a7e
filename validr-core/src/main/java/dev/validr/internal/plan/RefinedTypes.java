package dev.validr.internal.plan;

import dev.validr.Check;
import dev.validr.ValidationException;
import dev.validr.ValidationResult;
import dev.validr.internal.reflect.ClassCache;
import dev.validr.internal.reflect.ClassFile;
import dev.validr.internal.reflect.ReachableTypes;
import dev.validr.internal.reflect.Reflection;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodNode;

/** Recognises a refined type: one that checks its own value, so that building it can throw a {@link ValidationException}. */
public final class RefinedTypes {
    private static final int MAX_METHODS = 200;

    private static final ClassCache<Boolean> REFINED = new ClassCache<>() {
        @Override
        protected Boolean learn(Class<?> type) {
            return !ReachableTypes.isOpaque(type) && !type.isArray() && new RefinedTypes().refusesWhenBuilt(type);
        }
    };

    private final Map<Class<?>, Optional<ClassFile>> files = new HashMap<>();
    private final Set<ClassFile.Member> seen = new HashSet<>();
    private final Deque<Map.Entry<Class<?>, MethodNode>> waiting = new ArrayDeque<>();

    private RefinedTypes() {}

    public static boolean isRefined(Class<?> type) {
        return REFINED.get(type);
    }

    /** Whether a method can throw a {@link ValidationException} that it creates itself. */
    public static boolean canRefuse(Method method) {
        return new RefinedTypes().refuses(List.of(method), method.getDeclaringClass());
    }

    private boolean refusesWhenBuilt(Class<?> type) {
        List<Executable> entryPoints = new ArrayList<>(List.of(type.getDeclaredConstructors()));
        for (Class<?> at = type; at != null && !ReachableTypes.isOpaque(at); at = at.getSuperclass()) {
            Arrays.stream(at.getDeclaredMethods()).filter(RefinedTypes::builds).forEach(entryPoints::add);
        }
        return refuses(entryPoints, type);
    }

    /** Follows the calls of some code of a class, the nearest first. */
    private boolean refuses(List<Executable> entryPoints, Class<?> type) {
        for (Executable entryPoint : entryPoints) {
            file(entryPoint.getDeclaringClass())
                    .flatMap(file -> Optional.ofNullable(file.code(entryPoint)))
                    .ifPresent(code -> waiting.add(Map.entry(entryPoint.getDeclaringClass(), code)));
        }
        while (!waiting.isEmpty()) {
            Map.Entry<Class<?>, MethodNode> next = waiting.remove();
            for (ClassFile.Member call : ClassFile.callsIn(next.getValue())) {
                Class<?> owner = call.load(next.getKey());
                if (owner != null && isRefusal(owner, call.name())) {
                    return true;
                } else if (seen.size() < MAX_METHODS && !call.owner().startsWith("java/") && seen.add(call)) {
                    follow(owner != null && owner.isAssignableFrom(type) ? type : null, call); // An override.
                    follow(owner, call);
                }
            }
        }
        return false;
    }

    private static boolean builds(Method method) {
        return method.getParameterCount() > 0
                && (java.lang.reflect.Modifier.isStatic(method.getModifiers())
                        ? method.getReturnType() == method.getDeclaringClass()
                                || method.getName().equals("constructor-impl")
                        : method.getName().startsWith("set"));
    }

    private static boolean isRefusal(Class<?> owner, String method) {
        return (Check.class.isAssignableFrom(owner) && method.equals("require"))
                || (ValidationResult.class.isAssignableFrom(owner) && method.equals("orThrow"))
                || (owner == ValidationException.class && method.equals("<init>"));
    }

    private void follow(@Nullable Class<?> owner, ClassFile.Member call) {
        if (owner == null || ReachableTypes.isOpaque(owner) || Reflection.isOurs(owner)) {
            return;
        }
        MethodNode code = file(owner)
                .flatMap(file -> Optional.ofNullable(file.code(call.name(), call.descriptor())))
                .orElse(null);
        if (code == null) {
            follow(owner.getSuperclass(), call);
            Arrays.stream(owner.getInterfaces()).forEach(parent -> follow(parent, call));
        } else {
            waiting.add(Map.entry(owner, code));
        }
    }

    private Optional<ClassFile> file(Class<?> type) {
        return files.computeIfAbsent(type, ClassFile::of);
    }
}
