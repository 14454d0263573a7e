package dev.validr.internal.checks;

import dev.validr.internal.reflect.ClassCache;
import dev.validr.internal.reflect.Reflection;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Recognises the upload types of Spring and the servlet API by class name, since neither is a dependency of the core. */
public final class UploadTypes {
    /** An interface, and its method for the name of the file. */
    private static final Map<String, String> KINDS = Map.of(
            "org.springframework.web.multipart.MultipartFile", "getOriginalFilename",
            "org.springframework.http.codec.multipart.FilePart", "filename",
            "jakarta.servlet.http.Part", "getSubmittedFileName");

    private static final ClassCache<Optional<Method>> FILE_NAME = new ClassCache<>() {
        @Override
        protected Optional<Method> learn(Class<?> type) {
            return KINDS.entrySet().stream()
                    .flatMap(kind -> Optional.ofNullable(Reflection.supertype(type, kind.getKey()))
                            .map(base -> Reflection.method(base, kind.getValue()))
                            .stream())
                    .findFirst();
        }
    };

    private UploadTypes() {}

    public static boolean isUpload(Class<?> type) {
        return type.getClassLoader() != null && FILE_NAME.get(type).isPresent();
    }

    /** Whether it has neither a name nor bytes, which is what a browser sends when no file was chosen. */
    static boolean isAbsent(Object upload) {
        Method fileName = FILE_NAME.get(upload.getClass()).orElseThrow();
        Method size = Reflection.method(fileName.getDeclaringClass(), "getSize");
        return Objects.toString(Reflection.invoke(fileName, upload), "").isEmpty()
                && (size == null || Objects.equals(Reflection.invoke(size, upload), 0L));
    }

    /**
     * The size of a collection, less the file inputs in which no file was chosen. For each of those, Spring binds an
     * upload with no name and no bytes.
     */
    static int sizeOf(Collection<?> elements) {
        // Spring binds only the JDK's collections, and a look into a lazy one could load it.
        boolean mayHoldUploads = elements.getClass().getClassLoader() == null && !elements.isEmpty();
        Object first = mayHoldUploads ? first(elements) : null;
        return first == null || !isUpload(first.getClass())
                ? elements.size()
                : (int) elements.stream()
                        .filter(upload -> !Values.isAbsent(upload))
                        .count();
    }

    private static @Nullable Object first(Collection<?> elements) {
        return elements instanceof ArrayList<?> list
                ? list.get(0)
                : elements.iterator().next();
    }
}
