package dev.validr.spring.internal.upload;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.tika.Tika;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.mime.MediaType;
import org.apache.tika.mime.MimeTypeException;
import org.apache.tika.mime.MimeTypes;
import org.jspecify.annotations.Nullable;
import org.springframework.util.MimeType;

/**
 * The media types that a check allows. Tika knows most files by their first bytes. Those that it cannot tell apart are
 * looked at further, if one of their types is allowed. This class is loaded only where Tika is.
 */
final class FileTypes {
    private static final MimeTypes TIKA = MimeTypes.getDefaultMimeTypes();

    private final List<MimeType> allowed;

    FileTypes(List<String> types) {
        this.allowed = types.stream().map(MimeType::valueOf).toList();
    }

    boolean include(Content content) throws IOException {
        List<MimeType> names;
        try (InputStream in = content.open()) {
            names = namesOf(TIKA.detect(in, new Metadata()));
        }
        // These images are text, so any script can follow their first few characters.
        boolean scripted = names.get(0).getSubtype().matches("svg.*|x-portable-.*|x-xbitmap|x-xpixmap");
        if (allowed.stream()
                .anyMatch(type -> (!scripted || type.isConcrete() || type.isWildcardType())
                        && (type.includes(names.get(0)) || names.contains(type)))) {
            return true;
        }
        List<String> wanted = allowed.stream().flatMap(FileTypes::spellings).toList();
        return (wanted.stream().anyMatch(OfficeTypes::knows)
                        && OfficeTypes.of(content).stream().anyMatch(wanted::contains))
                || (wanted.stream().anyMatch(TextFileTypes::knows)
                        && TextFileTypes.of(content).stream().anyMatch(wanted::contains));
    }

    /** A type, then its other names. */
    private static List<MimeType> namesOf(MediaType type) {
        return Stream.concat(Stream.of(type), TIKA.getMediaTypeRegistry().getAliases(type).stream())
                .map(name -> MimeType.valueOf(name.getBaseType().toString()))
                .toList();
    }

    /** The names under which {@link OfficeTypes} or {@link TextFileTypes} may give an allowed type. */
    private static Stream<String> spellings(MimeType type) {
        String name = type.getType() + "/" + type.getSubtype();
        return name.equals("text/*")
                ? Stream.of("text/plain")
                : Stream.of(name, mainName(type).toString());
    }

    private static MediaType mainName(MimeType type) {
        return TIKA.getMediaTypeRegistry().normalize(new MediaType(type.getType(), type.getSubtype()));
    }

    /** What is wrong with the types that no file can have, and what to write instead. Null if there are none. */
    @Nullable
    String mistake() {
        String mistakes = allowed.stream()
                .filter(type -> !canBeDetected(type))
                .map(type -> "Uploads.fileType cannot detect \"" + type
                        + "\" from a file's content, so no file is accepted as that type: " + advice(type))
                .collect(Collectors.joining(". "));
        return mistakes.isEmpty() ? null : mistakes;
    }

    private static boolean canBeDetected(MimeType type) {
        if (!type.isConcrete()) {
            return type.isWildcardType()
                    || TIKA.getMediaTypeRegistry().getTypes().stream()
                            .anyMatch(known -> known.getType().equals(type.getType()));
        }
        MediaType name = mainName(type);
        try {
            var registered = TIKA.getRegisteredMimeType(name.toString());
            return spellings(type).anyMatch(own -> OfficeTypes.knows(own) || TextFileTypes.knows(own))
                    || name.equals(MediaType.OCTET_STREAM)
                    // Tika may know a kind of XML by its root element, and does not say whether it does.
                    || (registered != null && (registered.hasMagic() || isKindOf(name, MediaType.APPLICATION_XML)));
        } catch (MimeTypeException illFormed) {
            return false;
        }
    }

    private static boolean isKindOf(MediaType type, MediaType general) {
        return TIKA.getMediaTypeRegistry().isInstanceOf(type, general);
    }

    private static String advice(MimeType type) {
        MimeType byExtension = MimeType.valueOf(new Tika(TIKA).detect("file." + type.getSubtype()));
        if (!byExtension.getSubtype().equals("octet-stream") && canBeDetected(byExtension)) {
            return "write \"" + byExtension + "\"";
        }
        MediaType general = TIKA.getMediaTypeRegistry().getSupertype(mainName(type));
        while (general != null
                && !canBeDetected(MimeType.valueOf(general.getBaseType().toString()))) {
            general = TIKA.getMediaTypeRegistry().getSupertype(general);
        }
        return general == null || general.equals(MediaType.OCTET_STREAM)
                ? "correct its spelling, or check the content with a Check of your own"
                : "allow \"" + general + "\", and check the rest with a Check of your own";
    }
}
