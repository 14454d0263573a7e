package dev.validr.spring.internal.upload;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/**
 * Finds a few entries of a ZIP file by its central directory (PKWARE's APPNOTE, section 4.3). Memory is bounded, and time
 * depends only on the file's real length. {@code ZipInputStream} would inflate every entry on the way, and
 * {@code ZipFile} needs a file and allocates by the counts that it declares.
 */
final class ZipDirectory {
    private static final int END = 0x06054B50;
    private static final int END_64 = 0x06064B50;
    private static final int END_64_LOCATOR = 0x07064B50;
    private static final int ENTRY = 0x02014B50;
    private static final int LOCAL_HEADER = 0x04034B50;
    private static final int END_LENGTH = 22;
    private static final int LOCATOR_LENGTH = 20;

    /** The end record, its locator and the longest comment. */
    private static final int MAX_TAIL = LOCATOR_LENGTH + END_LENGTH + 0xFFFF;

    /** A field with this value is given in 64 bits elsewhere. */
    private static final long SEE_64 = 0xFFFFFFFFL;

    private final Content content;
    private long length;

    /** Where the local header of each entry starts. */
    private final Map<String, Long> offsets = new HashMap<>();

    /**
     * Looks for the entries of these names.
     *
     * @throws ZipException or {@link EOFException} if the file is broken
     */
    ZipDirectory(Content content, Set<String> names) throws IOException {
        this.content = content;
        long start = directoryOffset();
        try (InputStream in = openAt(start)) {
            while (next(in, 4).getInt() == ENTRY) {
                ByteBuffer entry = next(in, 42);
                String name = new String(in.readNBytes(entry.getChar(24)), StandardCharsets.ISO_8859_1);
                ByteBuffer extra = next(in, entry.getChar(26));
                in.skipNBytes(entry.getChar(28));
                if (names.contains(name) && offsets.put(name, localOffset(entry, extra)) != null) {
                    throw new ZipException("An entry is there twice");
                }
            }
        }
    }

    boolean has(String name) {
        return offsets.containsKey(name);
    }

    /** At most so many bytes from the start of an entry's data. A stored entry may be followed by other bytes. */
    byte[] read(String name, int max) throws IOException {
        Long offset = offsets.get(name);
        if (offset == null) {
            return new byte[0];
        }
        Inflater inflater = new Inflater(true);
        try (InputStream in = openAt(offset)) {
            ByteBuffer header = next(in, 30);
            if (header.getInt(0) != LOCAL_HEADER) {
                throw new ZipException("An entry is not where the directory says");
            }
            in.skipNBytes(header.getChar(26) + header.getChar(28));
            if (header.getChar(8) != 0) {
                return new InflaterInputStream(new ByteArrayInputStream(in.readNBytes(max)), inflater).readNBytes(max);
            }
            long stored = unsigned(header, 18);
            return in.readNBytes(stored == 0 ? max : (int) Math.min(max, stored));
        } finally {
            inflater.end();
        }
    }

    private long directoryOffset() throws IOException {
        ByteBuffer tail = tail();
        int end = tail.limit() - END_LENGTH;
        while (end >= 0 && tail.getInt(end) != END) {
            end--;
        }
        if (end < 0) {
            throw new ZipException("The file has no directory");
        } else if (end < LOCATOR_LENGTH || tail.getInt(end - LOCATOR_LENGTH) != END_64_LOCATOR) {
            return unsigned(tail, end + 16);
        }
        try (InputStream in = openAt(tail.getLong(end - LOCATOR_LENGTH + 8))) {
            ByteBuffer end64 = next(in, 56);
            return end64.getInt(0) == END_64 ? end64.getLong(48) : unsigned(tail, end + 16);
        }
    }

    /** The last bytes of the file. It also learns the length. */
    private ByteBuffer tail() throws IOException {
        try (InputStream in = content.open()) {
            byte[] before = new byte[0];
            byte[] last = in.readNBytes(MAX_TAIL);
            while (last.length == MAX_TAIL) {
                length += MAX_TAIL;
                before = last;
                last = in.readNBytes(MAX_TAIL);
            }
            length += last.length;
            return ByteBuffer.allocate(before.length + last.length)
                    .put(before)
                    .put(last)
                    .order(ByteOrder.LITTLE_ENDIAN);
        }
    }

    /** In the extra field for 64 bits, the offset follows those of the two lengths that are given there too. */
    private static long localOffset(ByteBuffer entry, ByteBuffer extra) {
        long offset = unsigned(entry, 38);
        int lengths = (unsigned(entry, 16) == SEE_64 ? 8 : 0) + (unsigned(entry, 20) == SEE_64 ? 8 : 0);
        for (int at = 0; offset == SEE_64 && at + 12 + lengths <= extra.limit(); at += 4 + extra.getChar(at + 2)) {
            if (extra.getChar(at) == 1) {
                return extra.getLong(at + 4 + lengths);
            }
        }
        return offset;
    }

    private InputStream openAt(long offset) throws IOException {
        if (offset < 0 || offset > length) {
            throw new ZipException("An offset is outside the file");
        }
        InputStream in = content.open();
        try {
            in.skipNBytes(offset);
            return in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    private static long unsigned(ByteBuffer bytes, int at) {
        return Integer.toUnsignedLong(bytes.getInt(at));
    }

    private static ByteBuffer next(InputStream in, int length) throws IOException {
        byte[] bytes = in.readNBytes(length);
        if (bytes.length < length) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
