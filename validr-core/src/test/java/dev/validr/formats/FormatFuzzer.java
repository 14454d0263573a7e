package dev.validr.formats;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A target for Jazzer, which is run by hand: see docs/architecture.md. The first byte picks the format. */
public final class FormatFuzzer {
    private static final List<String> NAMES = List.copyOf(Samples.FORMATS.keySet());

    private FormatFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length > 0) {
            String name = NAMES.get((input[0] & 0xFF) % NAMES.size());
            FormatPropertiesTest.assertConsistent(
                    name, Samples.FORMATS.get(name), new String(input, 1, input.length - 1, StandardCharsets.UTF_8));
        }
    }

    /** Writes each row of cases.txt into a folder, as the fuzzer's first inputs. */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args[0]));
        int count = 0;
        for (Samples.Row row : Samples.rows()) {
            Files.writeString(
                    folder.resolve("row-" + count++),
                    (char) NAMES.indexOf(row.format()) + row.text().replaceAll("\\p{Cs}", ""));
        }
    }
}
