package dev.validr.formats;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A version as defined by Semantic Versioning 2.0.0. The natural ordering is inconsistent with {@code equals}: versions
 * that differ only in build metadata compare as 0, but are not equal.
 */
public final class Version implements Comparable<Version> {
    private static final String NUMBER = "(0|[1-9]\\d*+)";
    private static final String IDENTIFIER = "(?!0\\d++(?![\\p{Alpha}-]))[\\p{Alnum}-]++";
    /** The pre-release and the build, each a group. */
    static final String SUFFIX =
            "(?:-(" + IDENTIFIER + "(?:\\." + IDENTIFIER + ")*+))?(?:\\+([\\p{Alnum}-]++(?:\\.[\\p{Alnum}-]++)*+))?";

    private static final Pattern GRAMMAR = Pattern.compile(NUMBER + "\\." + NUMBER + "\\." + NUMBER + SUFFIX);
    static final Format<Version> FORMAT = new PlainFormat<>("semver", 256, Version::read, Version::toString);

    private final String text;
    private final List<BigInteger> numbers;
    private final List<String> preRelease;
    private final List<String> build;

    private Version(Matcher parts) {
        this.text = parts.group();
        this.numbers = IntStream.rangeClosed(1, 3)
                .mapToObj(parts::group)
                .map(BigInteger::new)
                .toList();
        this.preRelease = identifiers(parts.group(4));
        this.build = identifiers(parts.group(5));
    }

    private static @Nullable Version read(String text) {
        Matcher parts = GRAMMAR.matcher(text);
        return parts.matches() ? new Version(parts) : null;
    }

    private static List<String> identifiers(@Nullable String dotted) {
        return dotted == null ? List.of() : List.of(dotted.split("\\.", -1));
    }

    /** Returns the major version. The standard sets no upper bound. */
    public BigInteger major() {
        return numbers.get(0);
    }

    /** Returns the minor version. */
    public BigInteger minor() {
        return numbers.get(1);
    }

    /** Returns the patch version. */
    public BigInteger patch() {
        return numbers.get(2);
    }

    /** Returns the pre-release identifiers, which follow the hyphen. */
    public List<String> preRelease() {
        return preRelease;
    }

    /** Returns the build metadata identifiers, which follow the plus sign. */
    public List<String> build() {
        return build;
    }

    /** Compares by precedence, as defined in section 11 of the standard. */
    @Override
    public int compareTo(Version other) {
        int order = Arrays.compare(numbers.toArray(new BigInteger[0]), other.numbers.toArray(new BigInteger[0]));
        if (order != 0 || preRelease.isEmpty() || other.preRelease.isEmpty()) {
            return order != 0 ? order : Boolean.compare(preRelease.isEmpty(), other.preRelease.isEmpty());
        }
        return Arrays.compare(
                preRelease.toArray(new String[0]),
                other.preRelease.toArray(new String[0]),
                // Numbers come first, and with no leading zeros the shorter is the smaller.
                Comparator.comparingInt(
                                (String id) -> Ascii.skipDigits(id, 0) == id.length() ? id.length() : Integer.MAX_VALUE)
                        .thenComparing(Comparator.naturalOrder()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Version version && text.equals(version.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
