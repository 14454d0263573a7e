package dev.validr.internal.reflect;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds the fields that equal objects of a class must have in common, so that a better hash can be computed from them.
 * These are the fields that {@code hashCode} reads, provided that it and {@code equals} are as an IDE, Lombok or Kotlin
 * writes them: the one combines the fields' hash codes, and the other compares the fields as they are. A class that
 * calls {@code equalsIgnoreCase}, or hashes one field or another depending on a condition, has no such fields.
 */
public final class HashedFields {
    private static final ClassCache<Optional<List<Field>>> FIELDS = new ClassCache<>() {
        @Override
        protected Optional<List<Field>> learn(Class<?> type) {
            HashedFields hashCode = new HashedFields(type, "hashCode", "()I");
            return hashCode.isPlain(type)
                            && !hashCode.fields.isEmpty()
                            && new HashedFields(type, "equals", "(Ljava/lang/Object;)Z").isPlain(type)
                    ? Optional.of(List.copyOf(hashCode.fields))
                    : Optional.empty();
        }
    };

    private static final Pattern PLAIN_CALL = Pattern.compile(String.join(
            "|",
            ".*\\.(hashCode|equals|getClass|canEqual)",
            "java/util/(Objects|Arrays)\\.(hash|deepHashCode|deepEquals)",
            "java/lang/(Integer|Long|Short|Byte|Double|Float|Boolean|Character)\\.(valueOf|compare|\\w+To\\w+Bits)",
            "kotlin/jvm/internal/Intrinsics\\.areEqual"));

    private static final Set<Integer> HASH_ARITHMETIC =
            Set.of(Opcodes.IADD, Opcodes.IMUL, Opcodes.IXOR, Opcodes.LXOR, Opcodes.LUSHR, Opcodes.L2I);

    private final Class<?> type;
    private final String name;
    private final String descriptor;
    private final Set<Field> fields = new LinkedHashSet<>();

    private HashedFields(Class<?> type, String name, String descriptor) {
        this.type = type;
        this.name = name;
        this.descriptor = descriptor;
    }

    /** The values of those fields in an object; null if its class has none. */
    public static @Nullable List<@Nullable Object> valuesOf(Object instance) {
        List<Field> fields = FIELDS.get(instance.getClass()).orElse(null);
        if (fields == null) {
            return null;
        }
        List<@Nullable Object> values = new ArrayList<>(fields.size());
        try {
            for (Field field : fields) {
                values.add(field.get(instance));
            }
        } catch (IllegalAccessException e) {
            throw Reflection.unwrap(e);
        }
        return values;
    }

    /** Whether the method, as this class or superclass has it, is plain. It collects the fields on the way. */
    private boolean isPlain(Class<?> start) {
        Method method = new MethodResolution(name, descriptor).resolve(start);
        MethodNode code = codeOf(method);
        if (method == null || code == null) {
            return false;
        }
        Class<?> owner = method.getDeclaringClass();
        boolean hashing = name.equals("hashCode");
        Set<LabelNode> openJumps = new HashSet<>();
        Field last = null;
        for (AbstractInsnNode instruction : code.instructions) {
            Field read = fieldRead(instruction, owner);
            if (read != null) {
                // Only a test of the field itself, such as for null, may decide whether it counts.
                if (hashing && !openJumps.isEmpty() && !read.equals(last)) {
                    return false;
                }
                fields.add(read);
                last = read;
            } else if (instruction instanceof JumpInsnNode jump) {
                openJumps.add(jump.label);
            } else if (instruction instanceof LabelNode label) {
                openJumps.remove(label);
            } else if (!isPlain(instruction, owner, hashing)) {
                return false;
            }
        }
        return true;
    }

    private boolean isPlain(AbstractInsnNode instruction, Class<?> owner, boolean hashing) {
        int opcode = instruction.getOpcode();
        if (instruction instanceof MethodInsnNode call) {
            return opcode == Opcodes.INVOKESPECIAL
                    ? call.name.equals(name) && isPlain(owner.getSuperclass())
                    : PLAIN_CALL.matcher(call.owner + "." + call.name).matches();
        } else if (opcode >= Opcodes.IADD && opcode <= Opcodes.I2S) {
            return hashing && HASH_ARITHMETIC.contains(opcode);
        } else if (opcode == Opcodes.IRETURN) {
            return !hashing || instruction.getNext() == null;
        }
        return !(instruction instanceof FieldInsnNode)
                && opcode != Opcodes.INVOKEDYNAMIC
                && opcode != Opcodes.TABLESWITCH
                && opcode != Opcodes.LOOKUPSWITCH;
    }

    /** The field of the class that an instruction reads, directly or through a getter that does nothing else. */
    private @Nullable Field fieldRead(AbstractInsnNode instruction, Class<?> owner) {
        if (instruction instanceof FieldInsnNode get && get.getOpcode() == Opcodes.GETFIELD) {
            Class<?> declarer = new ClassFile.Member(get.owner, get.name, get.desc).load(owner);
            return declarer == null || !declarer.isAssignableFrom(type)
                    ? null
                    : ClassLayout.fields(declarer).stream()
                            .filter(field -> field.getName().equals(get.name) && field.trySetAccessible())
                            .reduce((inherited, hiding) -> hiding)
                            .orElse(null);
        } else if (instruction instanceof MethodInsnNode call
                && call.getOpcode() == Opcodes.INVOKEVIRTUAL
                && call.desc.startsWith("()")) {
            Class<?> declarer = ClassFile.Member.of(call).load(owner);
            MethodResolution resolution = new MethodResolution(call.name, call.desc);
            Method resolved =
                    declarer == null || !declarer.isAssignableFrom(type) ? null : resolution.resolve(declarer);
            Method getter = resolved == null ? null : resolution.select(resolved, type);
            MethodNode code = codeOf(getter);
            return getter != null
                            && code != null
                            && code.instructions.size() == FieldAssignments.PLAIN_GETTER
                            && code.instructions.get(1) instanceof FieldInsnNode get
                    ? fieldRead(get, getter.getDeclaringClass())
                    : null;
        }
        return null;
    }

    private static @Nullable MethodNode codeOf(@Nullable Method method) {
        return method == null || Reflection.isJdk(method.getDeclaringClass())
                ? null
                : ClassFile.of(method.getDeclaringClass())
                        .map(file -> file.code(method))
                        .orElse(null);
    }
}
