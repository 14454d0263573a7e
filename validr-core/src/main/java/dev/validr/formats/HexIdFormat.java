package dev.validr.formats;

import dev.validr.Report;
import dev.validr.internal.value.Text;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An identifier made of groups of hexadecimal digits. See {@link Formats#uuid} and {@link Formats#macAddress}.
 *
 * @param <R> the type of the parsed value
 */
public final class HexIdFormat<R> extends Format<R> {
    private static final int[] UUID_GROUPS = {8, 4, 4, 4, 12};

    static final HexIdFormat<UUID> UUIDS = new HexIdFormat<>(
            "uuid", HexIdFormat::uuid, new Kind("-", Policy.FORBID, List.of()), Policy.ALLOW, Policy.REQUIRE);
    static final HexIdFormat<byte[]> MAC_ADDRESSES = new HexIdFormat<>(
            "mac_address", bytes -> bytes, new Kind(":-", Policy.FORBID, List.of()), Policy.ALLOW, Policy.REQUIRE);

    /** The first separator is the canonical one. No versions means any. */
    private record Kind(String separators, Policy eui64, List<Integer> versions) {}

    private final Function<byte[], R> meaning;
    private final Kind kind;
    private final Policy uppercase;
    private final Policy separator;
    private final boolean isUuid;

    private HexIdFormat(String code, Function<byte[], R> meaning, Kind kind, Policy uppercase, Policy separator) {
        super(code);
        this.meaning = meaning;
        this.kind = kind;
        this.uppercase = Objects.requireNonNull(uppercase);
        this.separator = Objects.requireNonNull(separator);
        this.isUuid = code.equals("uuid");
    }

    private static UUID uuid(byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        return new UUID(buffer.getLong(), buffer.getLong());
    }

    /**
     * Sets the policy for upper-case letters; allowed by default. {@code REQUIRE} rejects any lower-case letter, and
     * {@code FORBID} rejects any upper-case letter.
     */
    public HexIdFormat<R> uppercase(Policy policy) {
        return new HexIdFormat<>(code, meaning, kind, policy, separator);
    }

    /** Sets the policy for separators between the groups; required by default. */
    public HexIdFormat<R> separator(Policy policy) {
        return new HexIdFormat<>(code, meaning, kind, uppercase, policy);
    }

    /**
     * Accepts only UUIDs of the given RFC 9562 versions, from 1 to 8. Errors then have the parameter {@code versions}.
     * Not for MAC addresses.
     */
    public HexIdFormat<R> versions(int... versions) {
        boolean known =
                versions.length > 0 && Arrays.stream(versions).allMatch(version -> version >= 1 && version <= 8);
        return with(
                isUuid && known,
                "versions(...) applies only to uuid(), and needs numbers from 1 to 8",
                new Kind(
                        kind.separators,
                        kind.eui64,
                        Arrays.stream(versions).boxed().toList()));
    }

    /** Sets the policy for MAC addresses of eight bytes instead of six; forbidden by default. Not for UUIDs. */
    public HexIdFormat<R> eui64(Policy policy) {
        return with(
                !isUuid,
                "eui64(...) applies only to macAddress()",
                new Kind(kind.separators, Objects.requireNonNull(policy), kind.versions));
    }

    /**
     * Sets the separators that a MAC address may use: any of colon, hyphen and dot. The first one is used in the
     * canonical form. The default is colon and hyphen. Dots separate groups of four digits, as in Cisco's notation. Not
     * for UUIDs.
     */
    public HexIdFormat<R> separatedBy(char... separators) {
        String all = new String(separators);
        return with(
                !isUuid && !all.isEmpty() && Text.all(all, c -> ":-.".indexOf(c) >= 0),
                "separatedBy(...) applies only to macAddress(), and needs ':', '-' or '.'",
                new Kind(all, kind.eui64, kind.versions));
    }

    private HexIdFormat<R> with(boolean fits, String otherwise, Kind other) {
        if (!fits) {
            throw new IllegalArgumentException(otherwise);
        }
        return new HexIdFormat<>(code, meaning, other, uppercase, separator);
    }

    private int groupSize(int group, char between) {
        return isUuid ? (group < UUID_GROUPS.length ? UUID_GROUPS[group] : -1) : between == '.' ? 4 : 2;
    }

    @Override
    boolean accepts(String text) {
        if (text.length() > 36) {
            return false;
        }
        int first = hexEnd(text, 0);
        boolean separated = first < text.length();
        int digits = separated ? groupedDigits(text, first) : first;
        return separator.permits(separated)
                && (isUuid ? digits == 32 : (digits == 12 || digits == 16) && kind.eui64.permits(digits == 16))
                && (uppercase == Policy.ALLOW || inCase(text).equals(text))
                && (kind.versions.isEmpty() || hasVersion(digits(text)));
    }

    /** How many digits there are, or -1 unless each group has its size and the separators are all the same. */
    private int groupedDigits(String text, int firstEnd) {
        char between = text.charAt(firstEnd);
        for (int group = 0, from = 0, end = firstEnd; end - from == groupSize(group, between); group++) {
            if (end == text.length()) {
                return kind.separators.indexOf(between) < 0 ? -1 : end - group;
            } else if (text.charAt(end) != between) {
                break;
            }
            from = end + 1;
            end = hexEnd(text, from);
        }
        return -1;
    }

    private static int hexEnd(String text, int from) {
        int end = from;
        while (end < text.length() && HexFormat.isHexDigit(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** A version means something only in the standard's own variant. */
    private boolean hasVersion(String digits) {
        return kind.versions.contains(Ascii.hex(digits.charAt(12))) && Ascii.hex(digits.charAt(16)) >> 2 == 2;
    }

    private String inCase(String text) {
        return uppercase == Policy.REQUIRE ? text.toUpperCase(Locale.ROOT) : text.toLowerCase(Locale.ROOT);
    }

    private static String digits(String text) {
        return text.replace("-", "").replace(":", "").replace(".", "");
    }

    @Override
    @Nullable
    R read(String text) {
        return accepts(text) ? meaning.apply(HexFormat.of().parseHex(digits(text))) : null;
    }

    @Override
    String write(R value, String text) {
        char between = kind.separators.charAt(0);
        StringJoiner joined = new StringJoiner(separator == Policy.FORBID ? "" : String.valueOf(between));
        String digits = inCase(digits(text));
        for (int group = 0, from = 0; from < digits.length(); group++) {
            joined.add(digits.substring(from, from + groupSize(group, between)));
            from += groupSize(group, between);
        }
        return joined.toString();
    }

    @Override
    void explain(String text, Report report) {
        report.add(code, kind.versions.isEmpty() ? Map.of() : Map.of("versions", kind.versions));
    }

    @Override
    public Description describe() {
        return Description.of(code, separator == Policy.REQUIRE ? Map.of() : Map.of("extended", true));
    }
}
