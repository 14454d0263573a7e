package dev.validr.formats;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An identifier of hexadecimal groups. See {@link Formats#uuid} and {@link Formats#macAddress}.
 *
 * @param <R> what it parses to
 */
public final class HexIdFormat<R> extends Format<R> {
    static final HexIdFormat<UUID> UUIDS = new HexIdFormat<>(
            "uuid", new Groups<>(new int[] {8, 4, 4, 4, 12}, "-", HexIdFormat::uuid), Policy.ALLOW, Policy.REQUIRE);
    static final HexIdFormat<byte[]> MAC_ADDRESSES = new HexIdFormat<>(
            "mac_address",
            new Groups<>(new int[] {2, 2, 2, 2, 2, 2}, ":-", bytes -> bytes),
            Policy.ALLOW,
            Policy.REQUIRE);

    private static final class Groups<R> {
        final int[] sizes;
        final int digits;
        /** The canonical one first. */
        final String separators;

        final Function<byte[], R> meaning;

        Groups(int[] sizes, String separators, Function<byte[], R> meaning) {
            this.sizes = sizes;
            this.digits = Arrays.stream(sizes).sum();
            this.separators = separators;
            this.meaning = meaning;
        }
    }

    private final Groups<R> groups;
    private final Policy uppercase;
    private final Policy separator;

    private HexIdFormat(String code, Groups<R> groups, Policy uppercase, Policy separator) {
        super(code);
        this.groups = groups;
        this.uppercase = Objects.requireNonNull(uppercase);
        this.separator = Objects.requireNonNull(separator);
    }

    private static UUID uuid(byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        return new UUID(buffer.getLong(), buffer.getLong());
    }

    /** Upper-case letters: required means no lower-case one, forbidden means no upper-case one; allowed by default. */
    public HexIdFormat<R> uppercase(Policy policy) {
        return new HexIdFormat<>(code, groups, policy, separator);
    }

    /** The separators between the groups; required by default. */
    public HexIdFormat<R> separator(Policy policy) {
        return new HexIdFormat<>(code, groups, uppercase, policy);
    }

    @Override
    boolean accepts(String text) {
        boolean separated = text.length() == groups.digits + groups.sizes.length - 1;
        if (!separator.permits(separated) || (!separated && text.length() != groups.digits)) {
            return false;
        }
        char between = text.charAt(groups.sizes[0]);
        int i = 0;
        for (int size : groups.sizes) {
            if (separated && i > 0 && text.charAt(i++) != between) {
                return false;
            }
            for (int end = i + size; i < end; i++) {
                if (!HexFormat.isHexDigit(text.charAt(i))) {
                    return false;
                }
            }
        }
        return (!separated || groups.separators.indexOf(between) >= 0)
                && (uppercase == Policy.ALLOW || inCase(text).equals(text));
    }

    private String inCase(String text) {
        return uppercase == Policy.REQUIRE ? text.toUpperCase(Locale.ROOT) : text.toLowerCase(Locale.ROOT);
    }

    private static String digits(String text) {
        return text.replace("-", "").replace(":", "");
    }

    @Override
    @Nullable
    R read(String text) {
        return accepts(text) ? groups.meaning.apply(HexFormat.of().parseHex(digits(text))) : null;
    }

    @Override
    String write(R value, String text) {
        StringJoiner joined = new StringJoiner(separator == Policy.FORBID ? "" : groups.separators.substring(0, 1));
        String digits = inCase(digits(text));
        int i = 0;
        for (int size : groups.sizes) {
            joined.add(digits.substring(i, i + size));
            i += size;
        }
        return joined.toString();
    }

    @Override
    public Description describe() {
        return Description.of(code, separator == Policy.REQUIRE ? Map.of() : Map.of("extended", true));
    }
}
