package dev.validr.spring.internal.upload;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipException;

/** Tells Office documents apart. They share their first bytes, which are those of a ZIP or of a compound file. */
final class OfficeTypes {
    private static final String OOXML = "application/vnd.openxmlformats-officedocument.";
    private static final String OPEN_DOCUMENT = "application/vnd.oasis.opendocument.";
    private static final String CONTENT_TYPES = "[Content_Types].xml";

    /** The list of content types has about 150 bytes for each slide or sheet. */
    private static final int MAX_CONTENT_TYPES = 2 << 20;

    /** ECMA-376, part 2: the content type of a document's main part names the kind of document. */
    private static final Pattern MAIN_PART =
            Pattern.compile("[\"'](application/vnd\\.[\\w.-]{1,100})\\.main\\+xml[\"']");

    private static final Map<String, String> MAIN_ENTRIES = Map.of(
            "word/document.xml", OOXML + "wordprocessingml.document",
            "xl/workbook.xml", OOXML + "spreadsheetml.sheet",
            "ppt/presentation.xml", OOXML + "presentationml.presentation");

    private static final String ZIP_START = "PK\3\4";
    private static final String COMPOUND_START = "\u00D0\u00CF\u0011\u00E0\u00A1\u00B1\u001A\u00E1";
    private static final int COMPOUND_ENTRY = 128;

    /** The stream that holds the document, in each of the formats before Office 2007. */
    private static final Map<String, String> COMPOUND_STREAMS = Map.of(
            "WordDocument", "application/msword",
            "Workbook", "application/vnd.ms-excel",
            "PowerPoint Document", "application/vnd.ms-powerpoint");

    private OfficeTypes() {}

    /** Whether {@link #of} can give a type, which is in lower case. */
    static boolean knows(String type) {
        return type.startsWith(OPEN_DOCUMENT)
                || type.matches(Pattern.quote(OOXML) + "(wordprocessingml|spreadsheetml|presentationml)\\.\\w+")
                || type.matches("application/vnd\\.ms-(word|excel|powerpoint)\\.\\w+\\.macroenabled\\.12")
                || COMPOUND_STREAMS.containsValue(type);
    }

    /** The types of a document. Empty for any other file, and for a broken one. */
    static Set<String> of(Content content) throws IOException {
        try (InputStream in = content.open()) {
            String start = new String(in.readNBytes(COMPOUND_ENTRY), StandardCharsets.ISO_8859_1);
            if (start.startsWith(COMPOUND_START)) {
                return ofCompoundFile(in);
            } else if (!start.startsWith(ZIP_START)) {
                return Set.of();
            }
        }
        try {
            return ofZip(content);
        } catch (ZipException | EOFException broken) {
            return Set.of();
        }
    }

    private static Set<String> ofZip(Content content) throws IOException {
        Set<String> names = new HashSet<>(MAIN_ENTRIES.keySet());
        names.addAll(List.of(CONTENT_TYPES, "_rels/.rels", "mimetype"));
        ZipDirectory zip = new ZipDirectory(content, names);
        if (!zip.has(CONTENT_TYPES)) {
            // OpenDocument 1.3, part 2, section 3.3.
            String type = new String(zip.read("mimetype", 100), StandardCharsets.ISO_8859_1).split("[^a-z./-]", 2)[0];
            return type.startsWith(OPEN_DOCUMENT) ? Set.of(type) : Set.of();
        }
        // Without its zeros, UTF-16 reads like ASCII.
        String types =
                new String(zip.read(CONTENT_TYPES, MAX_CONTENT_TYPES), StandardCharsets.ISO_8859_1).replace("\0", "");
        List<String> byEntry = MAIN_ENTRIES.keySet().stream()
                .filter(zip::has)
                .map(MAIN_ENTRIES::get)
                .toList();
        List<String> declared = MAIN_PART
                .matcher(types)
                .results()
                .map(main -> main.group(1).toLowerCase(Locale.ROOT))
                .map(type -> type.endsWith(".macroenabled") ? type + ".12" : type)
                .distinct()
                .limit(2)
                .toList();
        // A list that was cut short, or that hides a word behind a character reference, may declare macros unseen.
        boolean plain = !types.contains("&#") && types.length() < MAX_CONTENT_TYPES / 2;
        List<String> found = declared.isEmpty() && !types.contains("macroEnabled") ? byEntry : declared;
        return plain && found.size() == 1 && (zip.has("_rels/.rels") || !byEntry.isEmpty())
                ? Set.copyOf(found)
                : Set.of();
    }

    /** [MS-CFB], section 2.6. Every entry of the directory starts at a multiple of its own length. */
    private static Set<String> ofCompoundFile(InputStream in) throws IOException {
        Set<String> types = new HashSet<>();
        byte[] entry = new byte[COMPOUND_ENTRY];
        while (in.readNBytes(entry, 0, entry.length) == entry.length) {
            boolean isStream = entry[66] == 2 && entry[65] == 0 && entry[64] > 2 && entry[64] <= 64;
            String type = isStream
                    ? COMPOUND_STREAMS.get(new String(entry, 0, entry[64] - 2, StandardCharsets.UTF_16LE))
                    : null;
            if (type != null) {
                types.add(type);
            }
        }
        return types;
    }
}
