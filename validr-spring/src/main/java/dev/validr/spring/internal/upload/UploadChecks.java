package dev.validr.spring.internal.upload;

import dev.validr.Check;
import dev.validr.internal.integration.ErrorParts;
import dev.validr.internal.integration.PayloadClasses;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.mime.MimeTypes;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import org.springframework.http.codec.multipart.Part;
import org.springframework.util.ClassUtils;
import org.springframework.util.MimeType;
import org.springframework.web.multipart.MultipartFile;

/** The logic of the checks on uploads. */
public final class UploadChecks {
    private static final boolean HAS_TIKA =
            ClassUtils.isPresent("org.apache.tika.mime.MimeTypes", UploadChecks.class.getClassLoader());

    private interface Test {
        boolean accepts(Object upload) throws IOException;
    }

    private UploadChecks() {}

    public static Check<Object> size(long max) {
        if (max < 0) {
            throw new IllegalArgumentException("Uploads.maxFileSize(" + max + ") can never hold: give 0 or more");
        }
        return check("file_size", Map.of("max", max), upload -> {
            if (upload instanceof MultipartFile file) {
                return file.getSize() <= max;
            }
            try (InputStream content = open(upload)) {
                return content.transferTo(OutputStream.nullOutputStream()) <= max;
            }
        });
    }

    public static Check<Object> type(List<String> types) {
        if (!HAS_TIKA) {
            throw ErrorParts.mistake(
                    "Uploads.fileType reads a file's content with Tika: add the dependency org.apache.tika:tika-core");
        } else if (types.isEmpty()) {
            throw new IllegalArgumentException("Uploads.fileType can never hold without types: give some");
        }
        List<MimeType> allowed = types.stream().map(MimeType::valueOf).toList();
        return check("file_type", Map.of("types", types), upload -> {
            try (InputStream content = open(upload)) {
                List<MimeType> names = Tika.detect(content);
                boolean scripted = names.get(0).getSubtype().startsWith("svg");
                return allowed.stream()
                        .anyMatch(type -> (!scripted || type.isConcrete() || type.isWildcardType())
                                && (type.includes(names.get(0)) || names.contains(type)));
            }
        });
    }

    public static Check<Object> pixels(int width, int height) {
        if (width < 1 || height < 1) {
            throw new IllegalArgumentException(
                    "Uploads.maxPixels(" + width + ", " + height + ") can never hold: give 1 or more");
        }
        Map<String, Object> limits = new LinkedHashMap<>();
        limits.put("width", width);
        limits.put("height", height);
        return check("image_size", limits, upload -> {
            try (InputStream content = open(upload)) {
                ImageSize size = ImageSize.of(content);
                return size != null && size.width() <= width && size.height() <= height;
            }
        });
    }

    private static Check<Object> check(String code, Map<String, Object> params, Test test) {
        return Check.of(code, params, value -> {
            try {
                return PayloadClasses.isAbsent(value)
                        || test.accepts(Objects.requireNonNull(PayloadClasses.content(value)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static InputStream open(Object upload) throws IOException {
        if (upload instanceof MultipartFile file) {
            return new BufferedInputStream(file.getInputStream());
        } else if (upload instanceof Part) {
            return new BufferedInputStream(Reactive.open(upload));
        }
        throw ErrorParts.mistake("A check of Uploads has met a "
                + upload.getClass().getName() + ": declare a MultipartFile or a FilePart, and use forAll for several");
    }

    /** Loaded only with WebFlux, which reads a form with files off the event loop. */
    private static final class Reactive {
        static InputStream open(Object part) {
            return DataBufferUtils.subscriberInputStream(((Part) part).content().map(Reactive::copy), 1);
        }

        /** A part in memory gives the same buffer each time, so its position must stay for the handler. */
        private static DataBuffer copy(DataBuffer buffer) {
            ByteBuffer bytes = ByteBuffer.allocate(buffer.readableByteCount());
            buffer.toByteBuffer(buffer.readPosition(), bytes, 0, bytes.capacity());
            DataBufferUtils.release(buffer);
            return DefaultDataBufferFactory.sharedInstance.wrap(bytes.array());
        }
    }

    /** Loaded only where Tika is. */
    private static final class Tika {
        private static final MimeTypes TYPES = MimeTypes.getDefaultMimeTypes();

        /** The type, then its other names. */
        static List<MimeType> detect(InputStream content) throws IOException {
            var type = TYPES.detect(content, new Metadata());
            return Stream.concat(Stream.of(type), TYPES.getMediaTypeRegistry().getAliases(type).stream())
                    .map(name -> MimeType.valueOf(name.getBaseType().toString()))
                    .toList();
        }
    }
}
