package dev.validr.internal.reflect;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The code of a compiled class, read with ASM. ASM's types are renamed when the core is packaged, so other modules must
 * not call the methods that mention them.
 */
public final class ClassFile {
    /** A field or method that code refers to. The owner is an internal name, such as {@code java/util/List}. */
    public record Member(String owner, String name, String descriptor) {
        public static Member of(MethodInsnNode call) {
            return new Member(call.owner, call.name, call.desc);
        }

        /** The owner as the referring class sees it, without initialising it; null if it is missing or an array. */
        public @Nullable Class<?> load(Class<?> referrer) {
            try {
                return owner.startsWith("[")
                        ? null
                        : Class.forName(owner.replace('/', '.'), false, referrer.getClassLoader());
            } catch (ClassNotFoundException | LinkageError e) {
                return null;
            }
        }

        /** The owner and the name as source code writes them. */
        public String displayName() {
            return owner.replace('/', '.') + "." + name;
        }
    }

    private static final int MAJOR_VERSION_OFFSET = 6;

    private final ClassNode node = new ClassNode();

    private ClassFile(byte[] bytes) {
        // ASM refuses any version that is newer than itself, though the instructions have not changed since Java 11.
        // It skips an attribute that it does not know, and throws at an unknown constant or instruction.
        ByteBuffer.wrap(bytes).putShort(MAJOR_VERSION_OFFSET, (short) Opcodes.V17);
        new ClassReader(bytes).accept(node, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    }

    /** The file of a class; empty if its loader does not provide one, as for a proxy, or if it cannot be parsed. */
    public static Optional<ClassFile> of(Class<?> type) {
        try (InputStream in = type.getResourceAsStream("/" + Type.getInternalName(type) + ".class")) {
            return in == null ? Optional.empty() : Optional.of(new ClassFile(in.readAllBytes()));
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException | AssertionError unreadable) {
            return Optional.empty();
        }
    }

    /** The code of a method or constructor that this class declares; null if it has none. */
    public @Nullable MethodNode code(Executable executable) {
        return executable instanceof Method method
                ? code(method.getName(), Type.getMethodDescriptor(method))
                : code("<init>", Type.getConstructorDescriptor((Constructor<?>) executable));
    }

    public @Nullable MethodNode code(String name, String descriptor) {
        for (MethodNode method : node.methods) {
            if (method.name.equals(name) && method.desc.equals(descriptor) && method.instructions.size() > 0) {
                return method;
            }
        }
        return null;
    }

    /** Reflection could tell this too, but reading annotations initialises the enums that they mention. */
    public boolean isKotlin() {
        return node.visibleAnnotations != null
                && node.visibleAnnotations.stream().anyMatch(annotation -> annotation.desc.equals("Lkotlin/Metadata;"));
    }

    /** The methods that some code calls, or makes into lambdas. */
    public static List<Member> callsIn(MethodNode code) {
        List<Member> calls = new ArrayList<>();
        for (AbstractInsnNode instruction : code.instructions) {
            Member called = instruction instanceof MethodInsnNode call
                    ? Member.of(call)
                    : instruction instanceof InvokeDynamicInsnNode site ? lambdaTarget(site) : null;
            if (called != null) {
                calls.add(called);
            }
        }
        return calls;
    }

    /** The method behind a lambda or a method reference; null for another dynamic call, such as joining strings. */
    public static @Nullable Member lambdaTarget(InvokeDynamicInsnNode site) {
        return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                        && site.bsmArgs[1] instanceof Handle target
                ? new Member(target.getOwner(), target.getName(), target.getDesc())
                : null;
    }

    /** Whether any code of the class calls a method of the other class. */
    public boolean calls(Class<?> other) {
        String owner = Type.getInternalName(other);
        return hasCall(call -> call.owner().equals(owner));
    }

    /** Whether any code of the class calls a method of this name on another class. */
    public boolean callsOther(String name, Class<?> own) {
        return hasCall(call -> call.name().equals(name) && call.load(own) != own);
    }

    private boolean hasCall(Predicate<Member> test) {
        return node.methods.stream().flatMap(method -> callsIn(method).stream()).anyMatch(test);
    }
}
