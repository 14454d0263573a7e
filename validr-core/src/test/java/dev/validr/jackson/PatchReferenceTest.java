package dev.validr.jackson;

import static dev.validr.Outcomes.codes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.ValidationResult;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Holds a patch to its definition: the result equals a read of the whole document after Eclipse Parsson has merged the
 * patch into it. The patches are random parts of other documents, with nulls and repeated keys among them.
 */
class PatchReferenceTest {
    private static final JsonProvider JSON = JsonProvider.provider();
    private static final int ROUNDS = Integer.getInteger("rounds", 120);

    /**
     * A document does not describe an instance of these, so they have no reference result. Two add to what they have,
     * and two hold a value that is read in one piece and written in another way, which a patch replaces.
     */
    private static final Set<Class<?>> WITHOUT_REFERENCE = Set.of(
            OddMappings.Open.class, OddMappings.Merged.class, OddMappings.Converted.class, OddMappings.Delegates.class);

    @TestFactory
    Stream<DynamicTest> theOddMappings() {
        return OddMappings.SAMPLES.stream().flatMap(sample -> {
            String first = sample.json().replaceAll("\\bN\\b", "{'text':'a'}");
            return tests(sample.type(), null, List.of(first, first.replace("'a'", "'b'")), sample.settings());
        });
    }

    @TestFactory
    Stream<DynamicTest> moreMappings() {
        return PatchMappingSamples.ALL.stream().flatMap(sample -> tests(sample.type(), sample.only(), sample.json()));
    }

    private static Stream<DynamicTest> tests(
            Class<?> type, Jackson only, List<String> documents, Jackson.Setting... settings) {
        return Arrays.stream(Jackson.values())
                .filter(jackson -> only == null || only == jackson)
                .map(jackson -> DynamicTest.dynamicTest(jackson + " " + type.getSimpleName(), () -> {
                    Random random = new Random(21);
                    int valid = 0;
                    for (int i = 0; i < ROUNDS; i++) {
                        valid += compare(jackson, jackson.with(settings), type, documents, random) ? 1 : 0;
                    }
                    assertThat(valid).as("valid patches").isGreaterThan(ROUNDS / 10);
                }));
    }

    /** Tells whether the patch was valid. */
    private static <T> boolean compare(
            Jackson jackson, Jackson.Mapper mapper, Class<T> type, List<String> documents, Random random) {
        JsonObject document = parse(documents.get(random.nextInt(documents.size())));
        T current = mapper.read(document.toString(), type).orThrow();
        String patch = randomPatch(parse(documents.get(random.nextInt(documents.size()))), random);
        String merged = JSON.createMergePatch(parse(patch)).apply(document).toString();
        String description = jackson + " " + type.getSimpleName() + " " + document + " patched by " + patch;

        ValidationResult<T> actual = mapper.patch(patch, type).applyTo(current);
        ValidationResult<T> expected = mapper.read(merged, type);

        assertSameData(current, mapper.read(document.toString(), type).orThrow(), "current after " + description);
        if (WITHOUT_REFERENCE.contains(type)
                || (type == OddMappings.Single.class && !patch.contains("[") && !merged.contains("["))) {
            return actual.isValid(); // A single value stands for an array, which a patch replaces.
        } else if (type == PatchMappingSamples.Deduced.class && !merged.contains("lives")) {
            return actual.isValid(); // The document no longer tells its subtype, but the object does.
        } else if (patch.matches(".*\"(n|id|known)\":null.*") && codes(actual).matches(".*/(n|id|known) required.*")) {
            return false; // A primitive cannot be cleared, whereas a whole document may leave it out.
        } else if (patch.contains("\"key\":null")) {
            return false; // Without its object id, the rest of the document cannot refer to an object.
        } else if (codes(actual).contains("/id immutable")) {
            assertThat(patch).contains("\"id\":null");
            return false;
        } else if (merged.contains("kind") && !merged.contains("pet")) {
            assertThat(actual.isValid() || patch.contains("kind"))
                    .as(description)
                    .isTrue();
            return false; // Clearing a value leaves its external type id behind in the document, but not in the object.
        }
        assertThat(actual.isValid())
                .as(description + " gives " + codes(actual) + " for " + codes(expected))
                .isEqualTo(expected.isValid());
        if (expected.isValid()) {
            assertSameData(actual.orThrow(), expected.orThrow(), description);
        }
        return expected.isValid();
    }

    private static void assertSameData(Object actual, Object expected, String description) {
        assertThat(FieldDump.of(actual)).as(description).isEqualTo(FieldDump.of(expected));
    }

    private static JsonObject parse(String json) {
        return JSON.createReader(new StringReader(json.replace('\'', '"'))).readObject();
    }

    private static String randomPatch(JsonValue source, Random random) {
        if (!(source instanceof JsonObject object)) {
            return source.toString();
        }
        List<String> members = new ArrayList<>();
        for (Map.Entry<String, JsonValue> member : object.entrySet()) {
            for (int times = random.nextInt(10) == 0 ? 2 : random.nextInt(3) == 0 ? 0 : 1; times > 0; times--) {
                members.add("\"" + member.getKey() + "\":"
                        + (random.nextInt(7) == 0 ? "null" : randomPatch(member.getValue(), random)));
            }
        }
        Collections.shuffle(members, random);
        return "{" + String.join(",", members) + "}";
    }
}
