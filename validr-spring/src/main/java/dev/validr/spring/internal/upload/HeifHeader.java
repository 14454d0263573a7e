package dev.validr.spring.internal.upload;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the size of a HEIC or AVIF image from the properties of its primary item (ISO/IEC 23008-12). The file also has
 * sizes for its thumbnails and, on phones, for each tile.
 */
final class HeifHeader {
    /** The {@code meta} box of a phone's photo has a few kilobytes. */
    private static final int MAX_META = 1 << 20;

    /** An encoder pads an image to whole blocks, and crops it again. A larger crop would hide what must be decoded. */
    private static final int MAX_PADDING = 128;

    private static final int BOX_HEADER = 8;
    private static final int VERSION_AND_FLAGS = 4;

    private record Box(String type, ByteBuffer body) {}

    private HeifHeader() {}

    static @Nullable ImageSize size(DataInputStream in) throws IOException {
        while (true) {
            long length = Integer.toUnsignedLong(in.readInt());
            String type = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
            length = length == 1 ? in.readLong() - BOX_HEADER - Long.BYTES : length - BOX_HEADER;
            if (length < 0 || length > Integer.MAX_VALUE || (type.equals("meta") && length > MAX_META)) {
                return null;
            } else if (type.equals("meta")) {
                ByteBuffer meta = ByteBuffer.wrap(in.readNBytes((int) length));
                meta.getInt(); // The version and the flags.
                return ofPrimaryItem(boxes(meta));
            }
            in.skipNBytes(length);
        }
    }

    private static @Nullable ImageSize ofPrimaryItem(List<Box> meta) {
        ByteBuffer primary = body(meta, "pitm");
        int item = primary.getInt() >>> 24 == 0 ? primary.getChar() : primary.getInt();
        List<Box> itemProperties = boxes(body(meta, "iprp"));
        List<Box> properties = boxes(body(itemProperties, "ipco"));
        List<Box> own = new ArrayList<>();
        for (Box associations : itemProperties) {
            if (associations.type.equals("ipma")) {
                addProperties(item, associations.body, properties, own);
            }
        }
        ByteBuffer extent = body(own, "ispe");
        extent.position(Math.min(VERSION_AND_FLAGS, extent.limit()));
        ImageSize size = new ImageSize(unsigned(extent), unsigned(extent));
        for (Box property : own) {
            ByteBuffer body = property.body.duplicate();
            if (property.type.equals("irot")) {
                size = size.turnedIf((body.get() & 1) == 1);
            } else if (property.type.equals("clap")) {
                size = new ImageSize(cropped(size.width(), body), cropped(size.height(), body));
            }
        }
        return size;
    }

    /** Adds an item's properties, which an {@code ipma} box lists by their positions from 1. */
    private static void addProperties(int item, ByteBuffer entries, List<Box> properties, List<Box> own) {
        int versionAndFlags = entries.getInt();
        for (long count = unsigned(entries); count > 0; count--) {
            int id = versionAndFlags >>> 24 == 0 ? entries.getChar() : entries.getInt();
            for (int associations = entries.get() & 0xFF; associations > 0; associations--) {
                int position = (versionAndFlags & 1) == 1 ? entries.getChar() & 0x7FFF : entries.get() & 0x7F;
                if (id == item && position >= 1 && position <= properties.size()) {
                    Box property = properties.get(position - 1);
                    // The standard allows one of each, and repeated crops would add up.
                    if (own.size() < Byte.MAX_VALUE && own.stream().noneMatch(box -> box.type.equals(property.type))) {
                        own.add(property);
                    }
                }
            }
        }
    }

    private static long cropped(long full, ByteBuffer fraction) {
        long length = unsigned(fraction) / Math.max(1, unsigned(fraction));
        return length <= full && full - length <= MAX_PADDING ? length : full;
    }

    private static long unsigned(ByteBuffer bytes) {
        return Integer.toUnsignedLong(bytes.getInt());
    }

    private static List<Box> boxes(ByteBuffer bytes) {
        List<Box> boxes = new ArrayList<>();
        while (bytes.remaining() >= BOX_HEADER) {
            long length = unsigned(bytes) - BOX_HEADER;
            byte[] type = new byte[4];
            bytes.get(type);
            if (length < 0 || length > bytes.remaining()) {
                throw new BufferUnderflowException();
            }
            boxes.add(new Box(
                    new String(type, StandardCharsets.ISO_8859_1), bytes.slice(bytes.position(), (int) length)));
            bytes.position(bytes.position() + (int) length);
        }
        return boxes;
    }

    /** The body of the first box of a type. Without one it is empty, so that reading it fails as for a truncated file. */
    private static ByteBuffer body(List<Box> boxes, String type) {
        return boxes.stream()
                .filter(box -> box.type.equals(type))
                .map(box -> box.body.duplicate())
                .findFirst()
                .orElse(ByteBuffer.allocate(0));
    }
}
