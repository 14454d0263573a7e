package dev.validr.internal.plan;

import dev.validr.internal.plan.SymbolicValue.Level;
import dev.validr.internal.reflect.ClassFile;
import dev.validr.internal.reflect.MethodResolution;
import dev.validr.internal.reflect.Reflection;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodNode;

/**
 * Reads the class file of {@code rules()} or {@code modifiers()} to learn which parts of the list are the same for every
 * instance and at any time. Calling the method cannot tell that: {@code max(limit)} would look like {@code max(0)}.
 *
 * <p>{@link MethodAnalysis} follows the code of one method with {@link SymbolicValue}s in place of values, {@link KnownCalls} and
 * {@link StaticFields} say what the code may use, and this class follows calls into the user's helper methods. None of
 * the user's code is run, and no class is initialised.
 */
public final class Proof {
    private static final int MAX_DEPTH = 8;
    private static final int MAX_CALLS = 2_000;

    private final Map<Class<?>, Optional<ClassFile>> files = new HashMap<>();
    private final boolean hasBeenCalled;
    private final SymbolicValue list;
    private @Nullable String doubt;
    private int depth;
    private int calls;

    private Proof(Class<?> type, String method, boolean hasBeenCalled) {
        this.hasBeenCalled = hasBeenCalled;
        ClassFile.Member member = new ClassFile.Member(Type.getInternalName(type), method, "()Ljava/util/List;");
        this.list = analyse(type, member);
    }

    /**
     * The proof for a method that has already returned once for an instance of exactly this class. That call has
     * initialised the classes whose static fields the method always reads, so the values in them can be inspected.
     */
    public static Proof of(Class<?> type, String method) {
        return new Proof(type, method, true);
    }

    /**
     * A first check for a method that may never have been called. It assumes that every final static field holds a
     * constant. If it has no doubt, the method is safe to call, and {@link #of} then gives the real answer.
     */
    public static Proof beforeCall(Class<?> type, String method) {
        return new Proof(type, method, false);
    }

    private SymbolicValue analyse(Class<?> type, ClassFile.Member member) {
        List<SymbolicValue> self = List.of(SymbolicValue.instanceOf(type, "uses this"));
        try {
            return follow(target(Opcodes.INVOKEVIRTUAL, type, type, member, self), member, self, false);
        } catch (LinkageError missing) { // Reflection loads every class that a signature names.
            return doubt("needs a class that cannot be loaded (" + missing.getMessage() + ")", List.of());
        }
    }

    /** What the list is made of. */
    public SymbolicValue list() {
        return list;
    }

    /** Why the list must be built for each validation; null if it is constant and building it has no other effect. */
    public @Nullable String doubt() {
        return doubt != null ? doubt : list.whyItVaries();
    }

    /** Records that the code does something unknown with these values, and returns a term for its result. */
    SymbolicValue doubt(String reason, List<SymbolicValue> involved) {
        doubt = doubt == null ? reason : doubt;
        involved.forEach(term -> term.escape(reason));
        return SymbolicValue.varying(reason);
    }

    /** The value of a static field. The read is conditional if a call of the list method may have skipped it. */
    SymbolicValue readStatic(Class<?> reader, ClassFile.Member field, boolean conditional) {
        return StaticFields.read(field, reader, hasBeenCalled, conditional);
    }

    /** The result of a call instruction. The receiver, if there is one, is the first argument. */
    SymbolicValue call(
            int opcode, Class<?> caller, ClassFile.Member method, List<SymbolicValue> arguments, boolean conditional) {
        String name = method.owner() + "." + method.name();
        if (method.name().equals("<init>")) {
            List<SymbolicValue> given = arguments.subList(1, arguments.size());
            SymbolicValue made = KnownCalls.result(method, given);
            arguments
                    .get(0)
                    .initialise(
                            made == null ? doubt("creates a " + method.owner().replace('/', '.'), given) : made);
            return arguments.get(0);
        } else if (name.matches("java/util/(List|ArrayList|Collection)\\.add(All)?") && arguments.size() == 2) {
            SymbolicValue added =
                    method.name().equals("add") ? arguments.get(1) : SymbolicValue.spread(arguments.get(1));
            arguments.get(0).put(-1, added, !conditional);
            return arguments.get(0).level() == Level.FRESH
                    ? SymbolicValue.literal()
                    : doubt("adds to a list that can vary", List.of());
        } else if (method.name().equals("$jacocoInit")) {
            return SymbolicValue.COVERAGE_PROBES;
        }
        SymbolicValue known = KnownCalls.result(method, arguments);
        if (known != null) {
            return known;
        }
        Class<?> owner = method.load(caller);
        if (owner != null && owner.isEnum() && method.name().equals("values") && arguments.isEmpty()) {
            return new SymbolicValue("values", Level.FRESH, List.of());
        }
        return follow(
                owner == null ? null : target(opcode, caller, owner, method, arguments),
                method,
                arguments,
                conditional);
    }

    /** The method that a call runs; null if that depends on an object whose class is not known. */
    private static @Nullable Method target(
            int opcode, Class<?> caller, Class<?> owner, ClassFile.Member member, List<SymbolicValue> arguments) {
        MethodResolution resolution = new MethodResolution(member.name(), member.descriptor());
        if (opcode == Opcodes.INVOKESPECIAL) {
            return resolution.selectSpecial(owner, caller);
        }
        Method resolved = resolution.resolve(owner);
        if (resolved == null
                || opcode == Opcodes.INVOKESTATIC
                || java.lang.reflect.Modifier.isPrivate(resolved.getModifiers())) {
            return resolved;
        }
        Class<?> receiver = arguments.get(0).exactClass;
        return receiver == null ? null : resolution.select(resolved, receiver);
    }

    private SymbolicValue follow(
            @Nullable Method method, ClassFile.Member member, List<SymbolicValue> arguments, boolean conditional) {
        MethodNode code = method == null || Reflection.isJdk(method.getDeclaringClass())
                ? null
                : files.computeIfAbsent(method.getDeclaringClass(), ClassFile::of)
                        .map(file -> file.code(method))
                        .orElse(null);
        if (method == null || code == null || depth == MAX_DEPTH || ++calls > MAX_CALLS) {
            return doubt("calls " + member.displayName() + ", whose result is not known to be constant", arguments);
        }
        depth++;
        SymbolicValue result = new MethodAnalysis(this, method.getDeclaringClass(), code, conditional).run(arguments);
        depth--;
        return result;
    }
}
