package dev.validr.spring.internal.upload;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;

/** The size at which an image is shown, by its header. No pixel is decoded. */
record ImageSize(long width, long height) {
    private static final int HEAD = 30;
    private static final String EXIF = "Exif\0\0";

    /** Null if the format is unknown or the header is broken. The stream must support marks. */
    static @Nullable ImageSize of(InputStream content) throws IOException {
        try {
            ImageSize size = byFormat(content);
            return size != null && size.width > 0 && size.height > 0 ? size : null;
        } catch (EOFException | BufferUnderflowException truncated) {
            return null;
        }
    }

    private static @Nullable ImageSize byFormat(InputStream content) throws IOException {
        content.mark(HEAD);
        byte[] head = content.readNBytes(HEAD);
        content.reset();
        String text = new String(head, StandardCharsets.ISO_8859_1);
        if (head.length == HEAD && text.startsWith("RIFF") && text.startsWith("WEBP", 8)) {
            return ofWebP(text.substring(12, 16), ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN));
        } else if (text.startsWith("ftyp", 4)) {
            return HeifHeader.size(new DataInputStream(content));
        } else if (text.startsWith("\u00FF\u00D8\u00FF")) {
            return ofJpeg(new DataInputStream(content));
        } else if (text.startsWith("II*\0") || text.startsWith("MM\0*")) {
            TiffTags tags = TiffTags.read(content);
            return new ImageSize(tags.width(), tags.height()).turnedIf(tags.isTurned());
        }
        try (ImageInputStream image = new MemoryCacheImageInputStream(content)) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(image);
            return readers.hasNext() ? read(readers.next(), image) : null;
        }
    }

    ImageSize turnedIf(boolean turned) {
        return turned ? new ImageSize(/* width= */ height, /* height= */ width) : this;
    }

    private static @Nullable ImageSize read(ImageReader reader, ImageInputStream image) {
        try {
            reader.setInput(image, true, true);
            return new ImageSize(reader.getWidth(0), reader.getHeight(0));
        } catch (IOException | RuntimeException broken) {
            return null;
        } finally {
            reader.dispose();
        }
    }

    /** RFC 9649, sections 2.5 to 2.7. Browsers and phones send it, but the JDK has no reader. */
    private static @Nullable ImageSize ofWebP(String chunk, ByteBuffer head) {
        return switch (chunk) {
            case "VP8 " -> new ImageSize(head.getShort(26) & 0x3FFF, head.getShort(28) & 0x3FFF);
            case "VP8L" -> new ImageSize((head.getInt(21) & 0x3FFF) + 1, ((head.getInt(21) >>> 14) & 0x3FFF) + 1);
            case "VP8X" -> new ImageSize((head.getInt(24) & 0xFFFFFF) + 1, (head.getInt(26) >>> 8) + 1);
            default -> null;
        };
    }

    /** ITU T.81, annex B. A camera stores the pixels as its sensor had them, and says in Exif how to turn them. */
    private static @Nullable ImageSize ofJpeg(DataInputStream in) throws IOException {
        ImageSize size = null;
        Boolean turned = null;
        for (int marker = nextMarker(in); marker != 0xDA && marker != 0xD9; marker = nextMarker(in)) {
            boolean hasSegment = marker != 0x01 && (marker < 0xD0 || marker > 0xD8);
            byte[] segment = hasSegment ? in.readNBytes(Math.max(0, in.readUnsignedShort() - 2)) : new byte[0];
            boolean startsFrame = marker >> 4 == 0xC && marker != 0xC4 && marker != 0xC8 && marker != 0xCC;
            if (startsFrame && (size != null || segment.length < 5)) {
                return null; // Decoders differ on which of two frame headers counts.
            } else if (startsFrame) {
                ByteBuffer frame = ByteBuffer.wrap(segment);
                size = new ImageSize(frame.getChar(3), frame.getChar(1));
            } else if (marker == 0xE1
                    && turned == null
                    && new String(segment, StandardCharsets.ISO_8859_1).startsWith(EXIF)) {
                turned = isTurned(segment);
            }
        }
        return size == null ? null : size.turnedIf(Boolean.TRUE.equals(turned));
    }

    private static int nextMarker(DataInputStream in) throws IOException {
        int previous = in.readUnsignedByte();
        int marker = in.readUnsignedByte();
        while (previous != 0xFF || marker == 0xFF || marker == 0) {
            previous = marker;
            marker = in.readUnsignedByte();
        }
        return marker;
    }

    private static boolean isTurned(byte[] exif) {
        try {
            return TiffTags.read(new ByteArrayInputStream(exif, EXIF.length(), exif.length))
                    .isTurned();
        } catch (IOException broken) {
            return false; // Viewers show such an image as it is stored.
        }
    }
}
