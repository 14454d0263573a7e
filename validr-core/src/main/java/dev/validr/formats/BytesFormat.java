package dev.validr.formats;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Binary data in one of the RFC 4648 encodings, without white space. See {@link Formats#base64}. */
public final class BytesFormat extends Format<byte[]> {
    private static final String UPPER = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private static final String ALPHANUMERIC = UPPER + "abcdefghijklmnopqrstuvwxyz0123456789";

    static final BytesFormat BASE32 = new BytesFormat("base32", table(UPPER + "234567"), 5, Policy.REQUIRE);
    static final BytesFormat BASE64 = new BytesFormat("base64", table(ALPHANUMERIC + "+/"), 6, Policy.REQUIRE);
    static final BytesFormat BASE64_URL = new BytesFormat("base64_url", table(ALPHANUMERIC + "-_"), 6, Policy.ALLOW);
    static final BytesFormat HEX =
            new BytesFormat("hex", table("0123456789abcdef", "0123456789ABCDEF"), 4, Policy.ALLOW);

    /** The value of each ASCII character, or -1. The JDK has no Base32, and its Base64 tells only by throwing. */
    private final byte[] values;

    private final int bits;
    private final Policy padding;

    private BytesFormat(String code, byte[] values, int bits, Policy padding) {
        super(code);
        this.values = values;
        this.bits = bits;
        this.padding = Objects.requireNonNull(padding);
    }

    private static byte[] table(String... alphabets) {
        byte[] values = new byte[128];
        Arrays.fill(values, (byte) -1);
        for (String alphabet : alphabets) {
            for (int i = 0; i < alphabet.length(); i++) {
                values[alphabet.charAt(i)] = (byte) i;
            }
        }
        return values;
    }

    /** Sets the policy for {@code =} padding. It applies only if the last block is incomplete. */
    public BytesFormat padding(Policy policy) {
        return new BytesFormat(code, values, bits, policy);
    }

    private int symbols(String text) {
        int count = 0;
        while (count < text.length() && text.charAt(count) < 128 && values[text.charAt(count)] >= 0) {
            count++;
        }
        return count;
    }

    private String paddingAfter(int symbols) {
        return "=".repeat(Math.floorMod(-symbols, bits == 5 ? 8 : bits == 6 ? 4 : 2));
    }

    @Override
    boolean accepts(String text) {
        int symbols = symbols(text);
        if ((long) symbols * bits % 8 >= bits) {
            return false; // The last symbol would add to no byte.
        }
        String fill = paddingAfter(symbols);
        return symbols == text.length()
                ? fill.isEmpty() || padding != Policy.REQUIRE
                : padding != Policy.FORBID && text.length() == symbols + fill.length() && text.endsWith(fill);
    }

    @Override
    byte @Nullable [] read(String text) {
        if (!accepts(text)) {
            return null;
        }
        byte[] bytes = new byte[(int) ((long) symbols(text) * bits / 8)];
        int buffer = 0;
        for (int in = 0, out = 0, held = 0; out < bytes.length; in++) {
            buffer = (buffer << bits) | values[text.charAt(in)];
            held += bits;
            if (held >= 8) {
                held -= 8;
                bytes[out++] = (byte) (buffer >> held);
            }
        }
        return bytes;
    }

    @Override
    String write(byte[] bytes, String text) {
        String bare = text.substring(0, symbols(text));
        if (bits == 4) {
            return bare.toLowerCase(Locale.ROOT);
        }
        return padding == Policy.REQUIRE ? text : bare;
    }
}
