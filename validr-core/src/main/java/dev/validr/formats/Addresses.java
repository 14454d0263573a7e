package dev.validr.formats;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Scans and writes IP addresses and ports. */
final class Addresses {
    private static final int GROUPS = 8;

    private Addresses() {}

    /** Four decimal bytes with no leading zeros, as one number; or -1. */
    static long ipv4(String text, int from, int to) {
        long address = 0;
        int i = from;
        for (int part = 0; part < 4; part++) {
            if ((part > 0 && (i >= to || text.charAt(i++) != '.')) || i >= to || !Ascii.isDigit(text.charAt(i))) {
                return -1;
            }
            int value = text.charAt(i++) - '0';
            if (value > 0 && i < to && Ascii.isDigit(text.charAt(i))) {
                value = value * 10 + text.charAt(i++) - '0';
                if (i < to && Ascii.isDigit(text.charAt(i))) {
                    value = value * 10 + text.charAt(i++) - '0';
                }
            }
            if (value > 255) {
                return -1;
            }
            address = (address << 8) | value;
        }
        return i == to ? address : -1;
    }

    static byte[] bytes(long ipv4) {
        return ByteBuffer.allocate(4).putInt((int) ipv4).array();
    }

    /**
     * RFC 4291, section 2.2; or null.
     *
     * @param leastOmitted how many groups "::" must stand for: one, or two in RFC 5321
     */
    static byte @Nullable [] ipv6(String text, int from, int to, int leastOmitted) {
        if (to - from < 2 || to - from > 45) {
            return null;
        }
        ByteBuffer bytes = ByteBuffer.allocate(2 * GROUPS);
        int gap = text.startsWith("::", from) ? 0 : -1;
        for (int i = gap == 0 ? from + 2 : from; i < to; ) {
            int end = i;
            int group = 0;
            while (end < to && end - i < 4 && Ascii.hex(text.charAt(end)) >= 0) {
                group = (group << 4) | Ascii.hex(text.charAt(end++));
            }
            if (end < to && text.charAt(end) == '.') {
                long tail = ipv4(text, i, to);
                if (tail < 0 || bytes.remaining() < 4) {
                    return null;
                }
                bytes.putInt((int) tail);
                break;
            }
            if (end == i || !bytes.hasRemaining() || (end < to && (text.charAt(end) != ':' || end + 1 == to))) {
                return null;
            }
            bytes.putShort((short) group);
            i = end + 1;
            if (i < to && text.charAt(i) == ':' && gap < 0) {
                gap = bytes.position();
                i++;
            }
        }
        if (gap < 0 ? bytes.hasRemaining() : bytes.remaining() < 2 * leastOmitted) {
            return null;
        }
        byte[] address = bytes.array();
        if (gap >= 0) {
            System.arraycopy(address, gap, address, gap + bytes.remaining(), bytes.position() - gap);
            Arrays.fill(address, gap, gap + bytes.remaining(), (byte) 0);
        }
        return address;
    }

    /** A number up to 65535, or -1. */
    static int port(String text, int from, int to) {
        int port = to > from && to - from <= 5 && Ascii.skipDigits(text, from) >= to
                ? Integer.parseInt(text, from, to, 10)
                : -1;
        return port > 65_535 ? -1 : port;
    }

    /** Dotted decimal, or the form of RFC 5952. */
    static String show(byte[] address) {
        if (address.length == 4) {
            return IntStream.range(0, 4)
                    .mapToObj(i -> Integer.toString(address[i] & 0xFF))
                    .collect(Collectors.joining("."));
        }
        ByteBuffer buffer = ByteBuffer.wrap(address);
        if (buffer.getLong(0) == 0 && buffer.getInt(8) == 0xFFFF) {
            return "::ffff:" + show(Arrays.copyOfRange(address, 12, 16));
        }
        List<String> groups = new ArrayList<>();
        int longestEnd = 0;
        int longest = 1;
        for (int i = 0, run = 0; i < GROUPS; i++) {
            groups.add(Integer.toHexString(buffer.getChar(2 * i)));
            run = buffer.getChar(2 * i) == 0 ? run + 1 : 0;
            if (run > longest) {
                longest = run;
                longestEnd = i + 1;
            }
        }
        return longest < 2
                ? String.join(":", groups)
                : String.join(":", groups.subList(0, longestEnd - longest)) + "::"
                        + String.join(":", groups.subList(longestEnd, GROUPS));
    }
}
