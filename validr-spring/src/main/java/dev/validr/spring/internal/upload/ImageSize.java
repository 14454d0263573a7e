package dev.validr.spring.internal.upload;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;

/** The size that an image declares in its header. No pixel is decoded. */
record ImageSize(int width, int height) {
    private static final int WEBP_HEADER = 30;

    /** Null for anything but the formats of {@code ImageIO}, and WebP. The stream must support marks. */
    static @Nullable ImageSize of(InputStream content) throws IOException {
        content.mark(WEBP_HEADER);
        byte[] head = content.readNBytes(WEBP_HEADER);
        content.reset();
        String text = new String(head, StandardCharsets.ISO_8859_1);
        if (head.length == WEBP_HEADER && text.startsWith("RIFF") && text.startsWith("WEBP", 8)) {
            return ofWebP(text.substring(12, 16), ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN));
        }
        try (ImageInputStream image = new MemoryCacheImageInputStream(content)) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(image);
            return readers.hasNext() ? read(readers.next(), image) : null;
        }
    }

    private static @Nullable ImageSize read(ImageReader reader, ImageInputStream image) {
        try {
            reader.setInput(image, true, true);
            ImageSize size = new ImageSize(reader.getWidth(0), reader.getHeight(0));
            return size.width > 0 && size.height > 0 ? size : null;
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
}
