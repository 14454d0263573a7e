package dev.validr.spring.internal.upload;

import dev.validr.Check;
import dev.validr.Checks;
import dev.validr.Report;
import dev.validr.internal.integration.ErrorParts;
import dev.validr.internal.integration.PayloadClasses;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.NoSuchFileException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import org.springframework.http.codec.multipart.Part;
import org.springframework.util.ClassUtils;
import org.springframework.web.multipart.MultipartFile;

/** The logic of the checks on uploads. */
public final class UploadChecks {
    private static final boolean HAS_TIKA =
            ClassUtils.isPresent("org.apache.tika.mime.MimeTypes", UploadChecks.class.getClassLoader());

    private interface Test {
        /** The params of the error, or null if the upload passes. */
        @Nullable
        Map<String, Object> failure(Object upload) throws IOException;
    }

    private UploadChecks() {}

    public static Check<Object> size(long max) {
        if (max < 0) {
            throw new IllegalArgumentException(
                    "Uploads.maxFileSize(" + max + ") can never pass: the size must be 0 or more");
        }
        Map<String, Object> params = Map.of("max", max);
        return new UploadCheck("file_size", upload -> sizeOf(upload) <= max ? null : params, () -> null);
    }

    private static long sizeOf(Object upload) throws IOException {
        if (upload instanceof MultipartFile file) {
            return file.getSize();
        }
        try (InputStream content = open(upload)) {
            return content.transferTo(OutputStream.nullOutputStream());
        }
    }

    public static Check<Object> type(List<String> types) {
        if (!HAS_TIKA) {
            throw ErrorParts.mistake(
                    "Uploads.fileType reads a file's content with Tika: add the dependency org.apache.tika:tika-core");
        } else if (types.isEmpty()) {
            throw new IllegalArgumentException("Uploads.fileType needs at least one media type, such as \"image/png\"");
        }
        FileTypes allowed = new FileTypes(types);
        Map<String, Object> params = Map.of("types", types);
        return new UploadCheck(
                "file_type", upload -> allowed.include(() -> open(upload)) ? null : params, allowed::mistake);
    }

    public static Check<Object> pixels(int width, int height) {
        if (width < 1 || height < 1) {
            throw new IllegalArgumentException("Uploads.maxPixels(" + width + ", " + height
                    + ") can never pass: the width and the height must be 1 or more");
        }
        Map<String, Object> limits = new LinkedHashMap<>();
        limits.put("width", width);
        limits.put("height", height);
        Test test = upload -> {
            try (InputStream content = open(upload)) {
                ImageSize size = ImageSize.of(content);
                if (size != null) {
                    return size.width() <= width && size.height() <= height ? null : limits;
                }
            }
            Map<String, Object> unreadable = new LinkedHashMap<>(Map.of("reason", "unreadable_image"));
            unreadable.putAll(limits);
            return unreadable;
        };
        return new UploadCheck("image_size", test, () -> null);
    }

    private static final class UploadCheck extends Check<Object> {
        private final String code;
        private final Test test;
        private final Supplier<@Nullable String> mistake;

        UploadCheck(String code, Test test, Supplier<@Nullable String> mistake) {
            this.code = code;
            this.test = test;
            this.mistake = mistake;
        }

        @Override
        protected void check(Object value, Report report) {
            try {
                Map<String, Object> params = PayloadClasses.isAbsent(value)
                        ? null
                        : test.failure(Objects.requireNonNull(PayloadClasses.content(value)));
                if (params != null) {
                    report.add(code, params);
                }
            } catch (IOException | RuntimeException e) {
                if (ErrorParts.findCause(e, NoSuchFileException.class) == null) {
                    throw e instanceof IOException io ? new UncheckedIOException(io) : (RuntimeException) e;
                }
                // The server deletes an upload when its request ends, but a form in the session still holds it.
                report.check(null, Checks.required());
            }
        }

        /** The check at start-up warns of the param {@code mistake}. */
        @Override
        public Description describe() {
            String text = mistake.get();
            return text == null ? super.describe() : Description.of(code, Map.of("mistake", text));
        }
    }

    private static InputStream open(Object upload) throws IOException {
        if (upload instanceof MultipartFile file) {
            return new BufferedInputStream(file.getInputStream());
        } else if (upload instanceof Part) {
            return new BufferedInputStream(Reactive.open(upload));
        }
        throw ErrorParts.mistake("A check from Uploads was applied to a "
                + upload.getClass().getName()
                + ": declare the field as a MultipartFile or a FilePart, and use forAll for a list of" + " files");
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
}
