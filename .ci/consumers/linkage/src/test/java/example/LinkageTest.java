package example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.spring.Bodies;
import dev.validr.test.ValidrMockMvc;
import java.io.File;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.asm.ClassReader;
import org.springframework.util.ClassUtils;

/**
 * validr is compiled against the newest Spring, where the compiler may choose an overload or a class that an older one
 * lacks. The JVM finds that out only when the line runs, so this resolves every reference in the constant pools.
 */
class LinkageTest {
    private static final Pattern FRAMEWORK = Pattern.compile("(org/springframework|reactor)/[\\w/$]+");

    /** validr tests for this method before it calls it. */
    private static final Set<String> GUARDED =
            Set.of("org/springframework/web/servlet/mvc/method/annotation/RequestBodyAdvice.determineReadHints");

    // The tags of JVMS 4.4.
    private static final int CLASS = 7;
    private static final int FIELD = 9;
    private static final int INTERFACE_METHOD = 11;
    private static final int METHOD_TYPE = 16;

    private final Set<String> missing = new TreeSet<>();
    private int resolved;

    @ParameterizedTest
    @ValueSource(classes = {Bodies.class, ValidrMockMvc.class})
    void everyReferenceToSpringResolves(Class<?> inJar) throws Exception {
        try (JarFile jar = new JarFile(new File(
                inJar.getProtectionDomain().getCodeSource().getLocation().toURI()))) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().endsWith(".class")) {
                    resolveAll(new ClassReader(jar.getInputStream(entry)));
                }
            }
        }
        assertThat(missing).isEmpty();
        assertThat(resolved).isGreaterThan(10);
    }

    private void resolveAll(ClassReader file) {
        char[] buffer = new char[file.getMaxStringLength()];
        for (int index = 1; index < file.getItemCount(); index++) {
            int at = file.getItem(index);
            int tag = at == 0 ? 0 : file.readByte(at - 1);
            if (tag == CLASS || tag == METHOD_TYPE) {
                resolveClasses(file.readUTF8(at, buffer), file);
            } else if (tag >= FIELD && tag <= INTERFACE_METHOD) {
                int nameAndType = file.getItem(file.readUnsignedShort(at + 2));
                String owner = file.readClass(at, buffer);
                String name = file.readUTF8(nameAndType, buffer);
                String descriptor = file.readUTF8(nameAndType + 2, buffer);
                resolveClasses(descriptor, file);
                // A class of validr's may inherit the member from one of Spring's.
                boolean checked = FRAMEWORK.matcher(owner).matches() || extendsFramework(owner, file);
                if (checked && !GUARDED.contains(owner + "." + name)) {
                    note(has(load(owner), name, descriptor), owner + "." + name + descriptor, file);
                }
            }
        }
    }

    private static boolean extendsFramework(String owner, ClassReader file) {
        return owner.equals(file.getClassName())
                && FRAMEWORK.matcher(file.getSuperName()).matches();
    }

    private void resolveClasses(String text, ClassReader file) {
        FRAMEWORK.matcher(text).results().forEach(name -> note(load(name.group()) != null, name.group(), file));
    }

    private void note(boolean found, String reference, ClassReader file) {
        resolved++;
        if (!found) {
            missing.add(reference + " in " + file.getClassName());
        }
    }

    private static Class<?> load(String internalName) {
        String name = internalName.replace('/', '.');
        return ClassUtils.isPresent(name, null) ? ClassUtils.resolveClassName(name, null) : null;
    }

    private static boolean has(Class<?> type, String name, String descriptor) {
        if (type == null) {
            return false;
        } else if (name.equals("<init>")) {
            return Arrays.stream(type.getDeclaredConstructors())
                    .anyMatch(made ->
                            descriptor(void.class, made.getParameterTypes()).equals(descriptor));
        }
        return Arrays.stream(type.getDeclaredMethods())
                        .anyMatch(method -> method.getName().equals(name)
                                && descriptor(method.getReturnType(), method.getParameterTypes())
                                        .equals(descriptor))
                || Arrays.stream(type.getDeclaredFields())
                        .anyMatch(field -> field.getName().equals(name)
                                && field.getType().descriptorString().equals(descriptor))
                || Stream.concat(
                                Stream.ofNullable(type.isInterface() ? Object.class : type.getSuperclass()),
                                Arrays.stream(type.getInterfaces()))
                        .anyMatch(parent -> has(parent, name, descriptor));
    }

    private static String descriptor(Class<?> result, Class<?>[] parameters) {
        return MethodType.methodType(result, parameters).toMethodDescriptorString();
    }
}
