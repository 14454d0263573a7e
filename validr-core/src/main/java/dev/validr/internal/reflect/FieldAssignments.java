package dev.validr.internal.reflect;

import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Finds which field a parameter is stored in and which field a getter returns, for classes where the names differ. It
 * recognises only simple code: a statement that loads one parameter and stores a field, as in {@code this.a = b}.
 */
public final class FieldAssignments {
    private static final ClassCache<FieldAssignments> WIRINGS = new ClassCache<>() {
        @Override
        protected FieldAssignments learn(Class<?> type) {
            return new FieldAssignments(type);
        }
    };

    /** The number of instructions in {@code return this.field}. */
    static final int PLAIN_GETTER = 3;

    private record Argument(Executable executable, int position) {}

    private final Map<Argument, String> filled = new HashMap<>();
    private final Map<String, String> given = new HashMap<>();

    private FieldAssignments(Class<?> type) {
        ClassFile file = ClassFile.of(type).orElse(null);
        if (file != null) {
            for (Constructor<?> constructor : type.getDeclaredConstructors()) {
                read(file, constructor);
            }
            for (Method method : type.getDeclaredMethods()) {
                read(file, method);
            }
        }
    }

    public static FieldAssignments of(Class<?> type) {
        return WIRINGS.get(type);
    }

    private void read(ClassFile file, Executable executable) {
        MethodNode code = file.code(executable);
        if (code == null) {
            return;
        }
        List<Integer> loaded = new ArrayList<>(); // The parameters that the current statement has loaded.
        for (AbstractInsnNode instruction : code.instructions) {
            switch (instruction.getOpcode()) {
                case Opcodes.ILOAD, Opcodes.LLOAD, Opcodes.FLOAD, Opcodes.DLOAD, Opcodes.ALOAD -> {
                    int position = position(executable, ((VarInsnNode) instruction).var);
                    if (position >= 0) {
                        loaded.add(position);
                    }
                }
                case Opcodes.PUTFIELD -> {
                    if (Set.copyOf(loaded).size() == 1) {
                        filled.putIfAbsent(new Argument(executable, loaded.get(0)), ((FieldInsnNode) instruction).name);
                    }
                    loaded.clear();
                }
                case Opcodes.INVOKESPECIAL, Opcodes.INVOKESTATIC ->
                    call(ClassFile.Member.of((MethodInsnNode) instruction), executable, loaded);
                case Opcodes.POP, Opcodes.ATHROW -> loaded.clear(); // The end of a statement that stores nothing.
                case Opcodes.GETFIELD -> {
                    if (code.instructions.size() == PLAIN_GETTER) {
                        given.put(executable.getName(), ((FieldInsnNode) instruction).name);
                    }
                }
                default -> {}
            }
        }
    }

    /** A factory hands its parameters on to a constructor. */
    private void call(ClassFile.Member called, Executable caller, List<Integer> loaded) {
        if (!called.descriptor().endsWith("V") || called.owner().startsWith("java/")) {
            return;
        }
        for (Constructor<?> constructor : caller.getDeclaringClass().getDeclaredConstructors()) {
            boolean isCalled = called.name().equals("<init>")
                    && called.load(caller.getDeclaringClass()) == caller.getDeclaringClass()
                    && called.descriptor()
                            .equals(MethodType.methodType(void.class, constructor.getParameterTypes())
                                    .descriptorString());
            for (int i = 0; isCalled && loaded.size() == constructor.getParameterCount() && i < loaded.size(); i++) {
                String field = filled.get(new Argument(constructor, i));
                if (field != null) {
                    filled.putIfAbsent(new Argument(caller, loaded.get(i)), field);
                }
            }
        }
        loaded.clear();
    }

    /** The parameter in a slot, or -1. A long or a double takes two. */
    private static int position(Executable executable, int slot) {
        int at = java.lang.reflect.Modifier.isStatic(executable.getModifiers()) ? 0 : 1;
        Class<?>[] types = executable.getParameterTypes();
        for (int position = 0; position < types.length; position++) {
            if (at == slot) {
                return position;
            }
            at += types[position] == long.class || types[position] == double.class ? 2 : 1;
        }
        return -1;
    }

    /** The field that a parameter of a constructor, a factory or a setter fills. */
    public static @Nullable String filledBy(Executable executable, int position) {
        return ReachableTypes.isOpaque(executable.getDeclaringClass())
                ? null
                : of(executable.getDeclaringClass()).filled.get(new Argument(executable, position));
    }

    /** The field that a getter of a class or its parents gives, if it does nothing else. */
    public static @Nullable String givenBy(@Nullable Class<?> type, String getter) {
        if (type == null || ReachableTypes.isOpaque(type)) {
            return null;
        }
        String field = of(type).given.get(getter);
        return field != null ? field : givenBy(type.getSuperclass(), getter);
    }

    public boolean isFilled(String field) {
        return filled.containsValue(field);
    }
}
