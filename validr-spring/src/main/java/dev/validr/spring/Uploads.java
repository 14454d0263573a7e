package dev.validr.spring;

import dev.validr.Check;
import dev.validr.spring.internal.upload.UploadChecks;
import java.util.List;

/**
 * Static factories for checks on a {@code MultipartFile} or a {@code FilePart}. For a list of files, wrap them in
 * {@code forAll}. An upload with no file name and no content counts as absent, and passes. The checks do not consume
 * the content, so the handler can still read all of it.
 */
public final class Uploads {
    private Uploads() {}

    /** Limits the file size in bytes; fails with {@code file_size}. */
    public static Check<Object> maxFileSize(long bytes) {
        return UploadChecks.size(bytes);
    }

    /**
     * Requires one of the given media types, such as {@code image/*}; fails with {@code file_type}. The type is
     * detected from the content, never from the file name or the header. SVG can contain scripts, so a wildcard does
     * not match it: name its type in full. Requires {@code org.apache.tika:tika-core}.
     */
    public static Check<Object> fileType(String... types) {
        return UploadChecks.type(List.of(types));
    }

    /**
     * Limits the width and height of an image as it is displayed; fails with {@code image_size}. The size is read from
     * the image's header. If the header cannot be read, the error also has the parameter {@code reason}.
     */
    public static Check<Object> maxPixels(int width, int height) {
        return UploadChecks.pixels(width, height);
    }
}
