package dev.validr.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Decodes by RFC 3492. The JDK's decoder refuses labels with ß and ς, which are registered today. */
final class Punycode {
    private static final int BASE = 36;
    private static final int T_MAX = 26;

    private Punycode() {}

    /** What a lower-case label stands for, without its "xn--"; or null. */
    static @Nullable String decode(String label) {
        int basic = Math.max(label.lastIndexOf('-'), 0);
        List<Integer> output =
                new ArrayList<>(label.substring(0, basic).chars().boxed().toList());
        long codePoint = 0x80;
        long position = 0;
        long bias = 72;
        for (int in = basic == 0 ? 0 : basic + 1; in < label.length(); ) {
            long start = position;
            long weight = 1;
            for (int k = BASE; ; k += BASE) {
                char c = in < label.length() ? label.charAt(in++) : '-';
                int digit = Ascii.isLetter(c) ? c - 'a' : Ascii.isDigit(c) ? c - '0' + 26 : -1;
                position += digit * weight;
                if (digit < 0 || position > Integer.MAX_VALUE) {
                    return null;
                }
                long threshold = Math.min(Math.max(k - bias, 1), T_MAX);
                if (digit < threshold) {
                    break;
                }
                weight *= BASE - threshold;
            }
            int length = output.size() + 1;
            bias = adapt(position - start, length, start == 0);
            codePoint += position / length;
            position %= length;
            if (codePoint > Character.MAX_CODE_POINT) {
                return null;
            }
            output.add((int) position++, (int) codePoint);
        }
        return output.stream().map(Character::toString).collect(Collectors.joining());
    }

    private static long adapt(long change, int length, boolean first) {
        long delta = change / (first ? 700 : 2);
        delta += delta / length;
        long bias = 0;
        for (; delta > (BASE - 1) * T_MAX / 2; bias += BASE) {
            delta /= BASE - 1;
        }
        return bias + BASE * delta / (delta + 38);
    }
}
