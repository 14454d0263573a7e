package dev.validr.internal.reflect;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The constants and the methods' code of a compiled class (JVMS chapter 4). Java 17 has no API for them. */
public final class ClassFile {
    /** A field or method that code refers to. */
    public record Member(String owner, String name, String descriptor) {}

    private record Pair(int first, int second) {}

    private final @Nullable Object[] pool;
    private final Map<String, byte[]> code = new HashMap<>();
    private final List<int[]> bootstrapArguments = new ArrayList<>();

    private ClassFile(DataInputStream in) throws IOException {
        in.skipNBytes(8);
        pool = new Object[in.readUnsignedShort()];
        for (int i = 1; i < pool.length; ) {
            int tag = in.readUnsignedByte();
            pool[i] = switch (tag) {
                case 1 -> in.readUTF();
                case 3, 4 -> in.readInt();
                case 5, 6 -> in.readLong();
                case 7, 8, 16, 19, 20 -> new Pair(in.readUnsignedShort(), 0);
                case 9, 10, 11, 12, 17, 18 -> new Pair(in.readUnsignedShort(), in.readUnsignedShort());
                case 15 -> new Pair(in.readUnsignedByte(), in.readUnsignedShort());
                default -> throw new IOException("Unknown constant " + tag);
            };
            i += tag == 5 || tag == 6 ? 2 : 1;
        }
        in.skipNBytes(6);
        in.skipNBytes(2L * in.readUnsignedShort());
        for (int table = 0; table < 2; table++) { // The fields, then the methods.
            for (int members = in.readUnsignedShort(); members > 0; members--) {
                in.skipNBytes(2);
                readAttributes(in, text(in.readUnsignedShort()) + text(in.readUnsignedShort()));
            }
        }
        readAttributes(in, "");
    }

    /** The class's file, unless its loader cannot show it. */
    public static Optional<ClassFile> of(Class<?> type) {
        try (InputStream in = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            return in == null
                    ? Optional.empty()
                    : Optional.of(new ClassFile(new DataInputStream(new ByteArrayInputStream(in.readAllBytes()))));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private void readAttributes(DataInputStream in, String member) throws IOException {
        for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
            String name = text(in.readUnsignedShort());
            DataInputStream body = new DataInputStream(new ByteArrayInputStream(in.readNBytes(in.readInt())));
            if (name.equals("Code")) {
                body.skipNBytes(4);
                code.put(member, body.readNBytes(body.readInt()));
            } else if (name.equals("BootstrapMethods")) {
                for (int methods = body.readUnsignedShort(); methods > 0; methods--) {
                    body.skipNBytes(2);
                    int[] arguments = new int[body.readUnsignedShort()];
                    for (int i = 0; i < arguments.length; i++) {
                        arguments[i] = body.readUnsignedShort();
                    }
                    bootstrapArguments.add(arguments);
                }
            }
        }
    }

    private String text(int index) {
        return (String) Objects.requireNonNull(pool[index]);
    }

    private Pair pair(int index) {
        return (Pair) Objects.requireNonNull(pool[index]);
    }

    /** Whether a name or literal in the class passes the test. */
    public boolean mentions(Predicate<String> test) {
        return Arrays.stream(pool).anyMatch(constant -> constant instanceof String text && test.test(text));
    }

    public byte @Nullable [] code(String name, String descriptor) {
        return code.get(name + descriptor);
    }

    public Member member(int index) {
        Pair signature = pair(pair(index).second());
        return new Member(text(pair(pair(index).first()).first()), text(signature.first()), text(signature.second()));
    }

    /** The method behind a lambda or method reference that is made as the given interface, or null. */
    public @Nullable Member lambdaTarget(int index, Class<?> as) {
        Pair site = pair(index);
        if (!text(pair(site.second()).second()).endsWith(as.descriptorString())) {
            return null;
        }
        return member(pair(bootstrapArguments.get(site.first())[1]).second());
    }
}
