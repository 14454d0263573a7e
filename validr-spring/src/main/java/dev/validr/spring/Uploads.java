package dev.validr.spring;

import dev.validr.Check;
import dev.validr.spring.internal.upload.UploadChecks;
import java.util.List;

/**
 * Checks on a {@code MultipartFile} or a {@code FilePart}; for several, put them in {@code forAll}. An upload with no
 * name and no bytes is absent, and passes. Its content is still whole for the handler.
 */
public final class Uploads {
    private Uploads() {}

    /** At most so many bytes; fails with {@code file_size}. */
    public static Check<Object> maxFileSize(long bytes) {
        return UploadChecks.size(bytes);
    }

    /**
     * One of these media types, such as {@code image/*}, by the content and never by the name or the header; fails with
     * {@code file_type}. SVG can hold scripts, so it passes only where it is named in full. It needs
     * {@code org.apache.tika:tika-core}.
     */
    public static Check<Object> fileType(String... types) {
        return UploadChecks.type(List.of(types));
    }

    /**
     * An image no wider and no higher as it is shown, by its header; fails with {@code image_size}. If the header cannot
     * be read, the error also has the param {@code reason}.
     */
    public static Check<Object> maxPixels(int width, int height) {
        return UploadChecks.pixels(width, height);
    }
}
