package dev.validr.formats;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** Which addresses and names are not on the public internet, by IANA's special-purpose registries. */
final class Locality {
    private static final List<Block> IPV4 = blocks(
            "0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.0.0.0/24 192.0.2.0/24"
                    + " 192.88.99.0/24 192.168.0.0/16 198.18.0.0/15 198.51.100.0/24 203.0.113.0/24 224.0.0.0/3");
    private static final List<Block> GLOBAL_UNICAST = blocks("2000::/3");
    private static final List<Block> RESERVED_UNICAST = blocks("2001::/23 2001:db8::/32 3fff::/20");
    /** IPv4-mapped and NAT64 addresses end in an IPv4 address; a 6to4 address has one after its prefix. */
    private static final List<Block> ENDING_IN_IPV4 = blocks("::ffff:0:0/96 64:ff9b::/96");

    private static final List<Block> SIX_TO_FOUR = blocks("2002::/16");
    private static final List<String> SUFFIXES =
            List.of(".localhost", ".localdomain", ".local", ".internal", ".home.arpa");

    private record Block(BigInteger prefix, int hostBits) {}

    private Locality() {}

    private static List<Block> blocks(String list) {
        return Arrays.stream(list.split(" ", -1))
                .map(block -> {
                    int slash = block.indexOf('/');
                    byte[] ipv6 = Addresses.ipv6(block, 0, slash, 1);
                    byte[] address = ipv6 != null ? ipv6 : Addresses.bytes(Addresses.ipv4(block, 0, slash));
                    int hostBits = 8 * address.length - Integer.parseInt(block.substring(slash + 1));
                    return new Block(new BigInteger(1, address).shiftRight(hostBits), hostBits);
                })
                .toList();
    }

    private static boolean isIn(List<Block> blocks, byte[] address) {
        BigInteger number = new BigInteger(1, address);
        return blocks.stream()
                .anyMatch(block -> number.shiftRight(block.hostBits).equals(block.prefix));
    }

    static boolean isLocal(byte[] address) {
        if (address.length == 4) {
            return isIn(IPV4, address);
        } else if (isIn(ENDING_IN_IPV4, address)) {
            return isLocal(Arrays.copyOfRange(address, 12, 16));
        } else if (isIn(SIX_TO_FOUR, address)) {
            return isLocal(Arrays.copyOfRange(address, 2, 6));
        }
        return !isIn(GLOBAL_UNICAST, address) || isIn(RESERVED_UNICAST, address);
    }

    /** For a name in lower-case ASCII. One of a single label is looked up in the local search domain. */
    static boolean isLocal(String name) {
        String bare = name.endsWith(".") ? name.substring(0, name.length() - 1) : name;
        return bare.indexOf('.') < 0 || SUFFIXES.stream().anyMatch(("." + bare)::endsWith);
    }
}
