package dev.validr.spring;

import static dev.validr.Checks.required;
import static dev.validr.Checks.size;
import static dev.validr.Rules.field;
import static dev.validr.spring.Uploads.fileType;
import static dev.validr.spring.Uploads.maxPixels;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.validr.Check;
import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.ValidationError;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.web.multipart.MultipartFile;

/** Uploads as people really send them. */
class UploadsTest {
    private static final String OOXML = "application/vnd.openxmlformats-officedocument.";
    private static final Map<String, String> TYPES = new LinkedHashMap<>();

    static {
        TYPES.put("csv", "text/csv");
        TYPES.put("json", "application/json");
        TYPES.put("docx", OOXML + "wordprocessingml.document");
        TYPES.put("xlsx", OOXML + "spreadsheetml.sheet");
        TYPES.put("pptx", OOXML + "presentationml.presentation");
        TYPES.put("docm", "application/vnd.ms-word.document.macroEnabled.12");
        TYPES.put("odt", "application/vnd.oasis.opendocument.text");
        TYPES.put("ods", "application/vnd.oasis.opendocument.spreadsheet");
        TYPES.put("xls", "application/vnd.ms-excel");
        TYPES.put("doc", "application/msword");
    }

    private static MultipartFile upload(byte[] content) {
        return new MockMultipartFile("file", "a.bin", "application/octet-stream", content);
    }

    private static byte[] sample(String name) throws IOException {
        try (InputStream in = UploadsTest.class.getResourceAsStream("/uploads/" + name)) {
            return in.readAllBytes();
        }
    }

    /** The short names of the types that a file passes as. */
    private static String typesOf(byte[] content) {
        return String.join(
                " ",
                TYPES.keySet().stream()
                        .filter(name -> fileType(TYPES.get(name)).test(upload(content)))
                        .toList());
    }

    private static byte[] zip(int level, String... namesAndContents) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(level);
            for (int i = 0; i < namesAndContents.length; i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndContents[i]));
                zip.write(namesAndContents[i + 1].getBytes(ISO_8859_1));
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] office(String part, String mainType, String body) throws IOException {
        String types =
                "<Types><Override PartName=\"/" + part + "\" ContentType=\"" + mainType + ".main+xml\"/></Types>";
        return zip(Deflater.BEST_SPEED, part, body, "_rels/.rels", "<Relationships/>", "[Content_Types].xml", types);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"UTF-8", "windows-1251", "KOI8-R", "Shift_JIS", "GBK", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM"})
    void aTableIsCsvInAnyCommonEncodingAndWhateverItStartsWith(String charset) {
        for (String header : List.of("MZ,b", "ID3,b", "BM;b", "id\tb", "[id],b", "From: a,b", "a,<html><body>")) {
            byte[] table = (header + "\r\n" + "Иванов,Москва\r\n".repeat(50)).getBytes(Charset.forName(charset));
            assertThat(typesOf(table)).as(header).isEqualTo("csv");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"a":["é"]}                                 | json
            `\uFEFF [1, 2] `                            | json
            {"a":}                                      | csv
            <html><script>a,b</script></html>           | ``
            <svg xmlns="http://www.w3.org/2000/svg"/>   | ``
            %PDF-1.4 a,b                                | ``
            `#!/bin/sh`                                 | ``
            ` `                                         | ``
            """)
    void otherTextIsToldApart(String text, String types) {
        assertThat(typesOf(text.getBytes(UTF_8))).isEqualTo(types);
    }

    @Test
    void anImageThatIsTextPassesOnlyUnderItsOwnType() {
        assertThat(fileType("image/*").test(upload("P1\n<script>".getBytes(UTF_8))))
                .isFalse();
    }

    @Test
    void theWholeFileMustBeText() {
        assertThat(typesOf(("[" + "1,".repeat(700_000) + "1]").getBytes(UTF_8))).isEqualTo("json");
        assertThat(typesOf(("a,b\n".repeat(400_000) + "\0\1").getBytes(UTF_8))).isEmpty();
        assertThat(typesOf("MZ\u0090\0\3\0\0\0".getBytes(ISO_8859_1))).isEmpty();
    }

    @Test
    void anOfficeDocumentPassesOnlyAsItsOwnKind() throws IOException {
        byte[] docx = office("word/document.xml", TYPES.get("docx"), "<document/>");
        assertThat(typesOf(docx)).isEqualTo("docx");
        assertThat(typesOf(sample("one-cell.xlsx"))).isEqualTo("xlsx");
        assertThat(typesOf(office("ppt/presentation.xml", TYPES.get("pptx"), "")))
                .isEqualTo("pptx");
        assertThat(typesOf(office("word/document.xml", "application/vnd.ms-word.document.macroEnabled", "")))
                .isEqualTo("docm");
        assertThat(typesOf(zip(9, "content.xml", "", "mimetype", TYPES.get("ods"))))
                .isEqualTo("ods");
        assertThat(typesOf(zip(9, "a.txt", "a,b"))).isEmpty();
        assertThat(typesOf(zip(9, "word/document.xml", ""))).isEmpty();
        assertThat(typesOf(zip(0, "a.docx", new String(docx, ISO_8859_1)))).isEmpty();
        assertThat(typesOf(Arrays.copyOf(docx, docx.length - 30))).isEmpty();
        assertThat(fileType("application/zip").test(upload(sample("one-cell.xlsx"))))
                .isTrue();
    }

    @Test
    void aZipOfMoreThan65535EntriesIsRead() throws IOException {
        List<String> entries = new ArrayList<>(List.of("mimetype", TYPES.get("odt")));
        for (int i = 0; i < 66_000; i++) {
            entries.addAll(List.of("p" + i, ""));
        }
        assertThat(fileType(TYPES.get("odt")).test(upload(zip(1, entries.toArray(String[]::new)))))
                .isTrue();
    }

    @Test
    void anOldOfficeFileIsKnownByItsStream() {
        ByteBuffer file =
                ByteBuffer.allocate(1536).order(ByteOrder.LITTLE_ENDIAN).putLong(0xE11AB1A1E011CFD0L);
        file.put(1152, "Workbook".getBytes(UTF_16LE))
                .putShort(1152 + 64, (short) 18)
                .put(1152 + 66, (byte) 2);
        assertThat(typesOf(file.array())).isEqualTo("xls");
    }

    @Test
    void whatAZipInflatesToCostsNothing() throws IOException {
        String spaces = " ".repeat(40_000_000);
        MultipartFile large = upload(office("word/document.xml", TYPES.get("docx"), spaces));
        MultipartFile bomb = upload(zip(1, "word/document.xml", "", "[Content_Types].xml", spaces));
        Check<Object> docx = fileType(TYPES.get("docx"));
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        assertThat(docx.test(large)).isTrue();
        assertThat(docx.test(bomb)).isFalse();
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(20_000_000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            image/jpg        | write "image/jpeg"
            application/docx | write "application/vnd.openxmlformats-officedocument.wordprocessingml.document"
            images/*         | correct its spelling
            application/x-no | correct its spelling
            """)
    void aTypeThatNoFileCanHaveIsAMistake(String type, String advice) {
        assertThat(fileType("image/png", type)
                        .describe()
                        .params()
                        .get("mistake")
                        .toString())
                .contains('"' + type + '"', advice)
                .doesNotContain("image/png");
    }

    @Test
    void theUsualTypesAreNoMistake() {
        List<String> types = new ArrayList<>(TYPES.values());
        types.addAll(
                List.of("*/*", "image/*", "image/svg+xml", "image/heic", "image/avif", "image/webp", "text/plain"));
        types.addAll(List.of("application/pdf", "application/zip", "text/xml", "video/mp4", "audio/mpeg", "text/html"));
        assertThat(fileType(types.toArray(String[]::new)).describe().params()).isEmpty();
    }

    private static void assertShownAs(byte[] image, int width, int height) {
        assertThat(maxPixels(width, height).test(upload(image))).isTrue();
        for (Check<Object> smaller : List.of(maxPixels(width - 1, height), maxPixels(width, height - 1))) {
            assertThat(smaller.validate(upload(image)).errors())
                    .singleElement()
                    .satisfies(error -> assertThat(error.params()).containsOnlyKeys("width", "height"));
        }
    }

    @Test
    void aPhotoIsJudgedAsItIsShown() throws IOException {
        assertShownAs(sample("640x480.heic"), 640, 480);
        assertShownAs(sample("640x480.avif"), 640, 480);
        assertShownAs(sample("shown-as-800x600.jpg"), 800, 600);
        for (String name : List.of("640x480.heic", "640x480.avif")) {
            assertThat(fileType("image/*").test(upload(sample(name)))).isTrue();
            // Its property for the bits of each pixel becomes one that turns it by 270 degrees.
            byte[] turned = new String(sample(name), ISO_8859_1)
                    .replace("pixi\0", "irot\3")
                    .getBytes(ISO_8859_1);
            assertShownAs(turned, 480, 640);
        }
    }

    private static byte[] image(String format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(30, 20, BufferedImage.TYPE_INT_RGB), format, bytes);
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "gif", "bmp", "tiff"})
    void theJdksFormatsAreRead(String format) throws IOException {
        assertShownAs(image(format), 30, 20);
    }

    @Test
    void aFileThatIsNoImageIsToldSo() {
        assertThat(maxPixels(9, 9).validate(upload("%PDF-1.4".getBytes(UTF_8))).errors())
                .map(error -> error.code() + ": " + error.message())
                .containsExactly("image_size: cannot be read as an image");
    }

    @Test
    void noDamageToAFileMakesACheckThrowOrAllocateMuch() throws IOException {
        List<byte[]> files = new ArrayList<>(List.of(image("tiff"), image("bmp"), image("png"), image("gif")));
        for (String name : List.of("640x480.heic", "640x480.avif", "shown-as-800x600.jpg", "one-cell.xlsx")) {
            files.add(sample(name));
        }
        List<Check<Object>> checks = List.of(maxPixels(1000, 1000), fileType(TYPES.get("xlsx"), "text/csv"));
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Random random = new Random(22);
        for (int i = 0; i < 1_600; i++) {
            byte[] file = files.get(i % files.size()).clone();
            // The headers are at the start, and a ZIP's at the end too.
            for (int changes = 0; changes < 3; changes++) {
                int at = random.nextInt(Math.min(400, file.length));
                file[random.nextBoolean() ? at : file.length - 1 - at] =
                        (byte) new int[] {0, 1, 0x7F, 0xFF}[random.nextInt(4)];
            }
            MultipartFile damaged = upload(i % 7 == 0 ? Arrays.copyOf(file, random.nextInt(400)) : file);
            long before = threads.getCurrentThreadAllocatedBytes();
            checks.forEach(check -> check.test(damaged));
            assertThat(threads.getCurrentThreadAllocatedBytes() - before)
                    .as("case " + i)
                    .isLessThan(20_000_000);
        }
    }

    @Test
    void aFileInputWithNoFileAddsNothingToAList() {
        MultipartFile none = new MockMultipartFile("files", "", "application/octet-stream", new byte[0]);
        MultipartFile one = upload(new byte[1]);
        assertThat(required().validate(List.of(none)).errors())
                .map(ValidationError::code)
                .containsExactly("required");
        assertThat(required().test(new MultipartFile[] {none, none})).isFalse();
        assertThat(required().test(List.of(none, one))).isTrue();
        assertThat(size(1, 3).validate(List.of(none)).errors())
                .map(ValidationError::code)
                .containsExactly("size_min");
        assertThat(size(1, 1).test(List.of(none, one, none))).isTrue();
    }

    record Photo(MultipartFile file) implements Validation<Photo> {
        @Override
        public List<Rule<Photo>> rules() {
            return List.of(field(Photo::file, required(), fileType("image/*"), maxPixels(9, 9)));
        }
    }

    @Test
    void anUploadThatTheServerHasDeletedMustBeSentAgain() {
        MultipartFile deleted = new MockMultipartFile("file", "a.png", "image/png", new byte[1]) {
            @Override
            public InputStream getInputStream() throws IOException {
                throw new NoSuchFileException("upload.tmp");
            }
        };
        assertThat(new Photo(deleted).validate().errors())
                .map(error -> error.pointer() + " " + error.code())
                .containsExactly("/file required");
    }
}
