package dev.validr.jackson;

import dev.validr.ValidationError;
import dev.validr.ValidationResult;
import dev.validr.Validr;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A target for Jazzer, which {@code validr-core/fuzz json} runs. No body may make {@code read} or {@code readPatch} throw,
 * and none may pass that Jackson itself refuses.
 *
 * <p>The first byte picks the class, and the second the Jackson, the kind of read and the limits. The third says how often
 * each {@code <part>} of the text is repeated, so that a short input can be a deep or a wide body.
 */
public final class JsonFuzzer {
    /** A class, and a body for it. Single quotes stand for double ones. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Seed(Class<?> type, String json, Jackson.Setting... settings) {}

    static final List<Seed> SEEDS = seeds();

    private static final Pattern REPEATED = Pattern.compile("<([^<>]{1,60})>");
    private static final int[] REPEATS = {1, 2, 3, 20, 99, 101, 199, 201, 499, 1_100, 12_000};
    private static final List<Validr> ENGINES = List.of(
            Validr.builder().build(),
            Validr.builder().lenientBinding(true).build(),
            Validr.builder().maxDepth(500).build(),
            Validr.builder().maxDepth(4).maxErrors(2).maxValues(50).build());

    private JsonFuzzer() {}

    private static List<Seed> seeds() {
        List<Seed> seeds = new ArrayList<>(List.of(
                new Seed(Nested.Chain.class, "<{'next':>{'n':1}<}>"),
                new Seed(Nested.Maybe.class, "<{'next':>{'n':'x'}<}>"),
                new Seed(Nested.Typed.class, "<{'t':'link','next':>{'t':'link','n':-1}<}>"),
                new Seed(Nested.Typed.class, "<{'next':>{'t':'link','numbers':[<1,>1]}<,'t':'link'}>"),
                new Seed(Nested.Bean.class, "{<'text':' a',>'names':[<N,>1],'named':{'k':N},'x':1,'items':[N]}"),
                new Seed(Nested.Bean.class, "{'rows':[<{},>N],'chains':[<1,>{'n':1}],'sets':[<[1,1],>[]],'set':[N]}"),
                new Seed(Nested.Bean.class, "<{'next':>{'strict':null,'numbered':{'1':'a','01':'b'},'any':[]}<}>"),
                new Seed(NothingMisreadTest.Fields.class, "{'tone':0,'dotted':'2027.02.30','at':1,'bytes':[1]}"),
                new Seed(NothingMisreadTest.Fields.class, "{'byByte':{'1':'a'},'old':'28.02.2027','currency':'EUR'}"),
                new Seed(NothingMisreadTest.Fields.class, "{'span':1.5,'zoned':'1e9','year':2020,'time':[1,2]}"),
                new Seed(
                        HelpfulErrorsTest.Texts.class,
                        "{'day':'2020-03-14T00:00Z','amounts':{'EUR':1},'oldZone':'UTC'}"),
                new Seed(ReferencesTest.Member.class, "{'id':1,'team':{'id':2},'pet':{'id':2,'t':'dog'},'tags':[{}]}"),
                new Seed(NothingMisreadTest.Outer.class, "{'links':[{'id':1,'next':2},{'id':2}],'inner':{'size':1}}"),
                new Seed(NothingSkippedTest.Subtyped.class, "{'many':{'k':{'t':'sub'}},'external':{},'kind':'sub'}"),
                new Seed(NothingSkippedTest.Holders.class, "{'keys':{'a':'x'},'ref':N,'entry':{'k':N},'each':[N]}"),
                new Seed(NothingSkippedTest.Holders.class, "{'index':{'k':[N]},'grid':{'r':{'c':N}},'nullable':N}"),
                new Seed(NothingSkippedTest.Note.class, "{'text':'a','tag':'a','ids':[4,4],'words':['a',' a']}")));
        OddMappings.SAMPLES.forEach(sample -> seeds.add(new Seed(sample.type(), sample.json(), sample.settings())));
        JsonContract.bodies().forEach(row -> seeds.add(new Seed((Class<?>) row.get()[0], (String) row.get()[1])));
        return seeds.stream()
                .map(seed -> new Seed(
                        seed.type,
                        seed.json.replaceAll("N(?=[],}])", "{'text':'a'}").replace('\'', '"'),
                        seed.settings))
                .toList();
    }

    public static void fuzzerTestOneInput(byte[] input) throws Exception {
        if (input.length < 3) {
            return;
        }
        Seed seed = SEEDS.get((input[0] & 0xFF) % SEEDS.size());
        Jackson.Mapper mapper = ((input[1] & 1) == 0 ? Jackson.V2 : Jackson.V3).with(seed.settings);
        Validr engine = ENGINES.get(input[1] >> 2 & 3);
        int repeats = REPEATS[(input[2] & 0xFF) % REPEATS.length];
        String json = REPEATED.matcher(new String(input, 3, input.length - 3, StandardCharsets.UTF_8))
                .replaceAll(part -> Matcher.quoteReplacement(part.group(1).repeat(repeats)));
        if ((input[1] & 2) == 0) {
            read(mapper, seed.type, json, engine);
        } else {
            patch(mapper, seed.type, seed.json, json, engine);
        }
    }

    private static void read(Jackson.Mapper mapper, Class<?> type, String json, Validr engine) throws Exception {
        ValidationResult<?> result = mapper.validate(json, type, engine);
        show(result);
        // Only validr reads a result field, or zero with a huge exponent. Jackson alone could overflow the small stack.
        if (result.isValid() && json.length() < 400 && !json.matches("(?s).*(rows|chains|nick|0[eE]|\\\\u|\uFEFF).*")) {
            mapper.plain(json, type);
        }
    }

    private static <T> void patch(Jackson.Mapper mapper, Class<T> type, String stored, String json, Validr engine) {
        T current;
        try {
            current = mapper.plain(stored.replaceAll("[<>]", ""), type);
            mapper.patch("{}", type, engine).applyTo(current);
        } catch (Exception notPatchable) {
            return;
        }
        show(mapper.patch(json, type, engine).applyTo(current));
    }

    private static void show(ValidationResult<?> result) {
        if (result.errors().size() > 101) {
            throw new AssertionError(result.errors().size() + " errors");
        }
        for (ValidationError error : result.errors()) {
            if (error.message(Locale.GERMAN).isEmpty()
                    || (error.field().isEmpty() && error.pointer().length() > 500)) {
                throw new AssertionError(error);
            }
        }
    }

    /** The fuzzer's first inputs: each seed for each Jackson and kind of read. */
    static Stream<byte[]> inputs() {
        List<byte[]> inputs = new ArrayList<>();
        for (int i = 0; i < SEEDS.size(); i++) {
            for (int mode = 0; mode < 4; mode++) {
                byte[] input = ("..." + SEEDS.get(i).json).getBytes(StandardCharsets.UTF_8);
                input[0] = (byte) i;
                input[1] = (byte) mode;
                input[2] = 1;
                inputs.add(input);
            }
        }
        return inputs.stream();
    }

    /** Writes the first inputs into a folder, and a dictionary of JSON's tokens and the classes' keys into a file. */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args[0]));
        int count = 0;
        for (byte[] input : inputs().toList()) {
            Files.write(folder.resolve("seed-" + count++), input);
        }
        Set<String> words =
                new TreeSet<>(Arrays.asList("null", "true", "{}", "[]", "[null]", "1e999", "-1", "0.5", "''"));
        for (Seed seed : SEEDS) {
            for (Field field : seed.type.getDeclaredFields()) {
                words.add("'" + field.getName() + "':");
                words.add("'" + field.getName() + "':null,");
            }
        }
        Files.write(
                Path.of(args[1]),
                words.stream()
                        .map(word -> '"' + word.replace("'", "\\\"") + '"')
                        .toList());
    }
}
