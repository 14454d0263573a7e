package dev.validr.spring.internal.upload;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Three tags from the first directory of a TIFF file or an Exif block (TIFF 6.0, section 2). An absent one is 0. */
record TiffTags(long width, long height, long orientation) {
    private static final int HEADER = 8;
    private static final int ENTRY = 12;
    private static final int TYPE_SHORT = 3;

    static TiffTags read(InputStream in) throws IOException {
        ByteBuffer header = next(in, HEADER, ByteOrder.BIG_ENDIAN);
        ByteOrder order = header.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        in.skipNBytes(Integer.toUnsignedLong(header.order(order).getInt(4)) - HEADER);
        long width = 0;
        long height = 0;
        long orientation = 0;
        for (int count = next(in, 2, order).getChar(); count > 0; count--) {
            ByteBuffer entry = next(in, ENTRY, order);
            long value = entry.getChar(2) == TYPE_SHORT ? entry.getChar(8) : Integer.toUnsignedLong(entry.getInt(8));
            // Decoders differ on which of two equal tags counts.
            switch (entry.getChar(0)) {
                case 256 -> width = Math.max(width, value);
                case 257 -> height = Math.max(height, value);
                case 274 -> orientation = value;
                default -> {}
            }
        }
        return new TiffTags(width, height, orientation);
    }

    private static ByteBuffer next(InputStream in, int length, ByteOrder order) throws IOException {
        byte[] bytes = in.readNBytes(length);
        if (bytes.length < length) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(bytes).order(order);
    }

    /** Whether the stored rows are shown as columns. */
    boolean isTurned() {
        return orientation >= 5 && orientation <= 8;
    }
}
