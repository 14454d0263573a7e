package dev.validr.jackson2;

import static dev.validr.Checks.required;
import static dev.validr.Outcomes.codes;
import static dev.validr.Rules.field;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.ValidationResult;
import dev.validr.Validr;
import dev.validr.jackson.JsonContract;
import dev.validr.jackson.Payloads.Box;
import dev.validr.jackson.Payloads.Person;
import dev.validr.jackson.Payloads.Snake;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class Jackson2Test extends JsonContract {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(
                    DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .addMixIn(Built.class, Renamed.class)
            .findAndAddModules()
            .build();

    @Override
    protected <T> ValidationResult<T> read(Object json, Class<T> type, Validr engine) {
        JsonValidator validator = JsonValidator.of(MAPPER, engine);
        if (json instanceof String text) {
            return validator.read(text, type);
        }
        return json instanceof byte[] bytes ? validator.read(bytes, type) : validator.read((InputStream) json, type);
    }

    @Override
    protected ValidationResult<List<Box<Person>>> readBoxes(String json) {
        return JsonValidator.of(MAPPER).read(json, new TypeReference<>() {});
    }

    @Override
    protected String write(Object value) throws IOException {
        return MAPPER.writeValueAsString(value);
    }

    interface Renamed {
        @JsonProperty("written_only")
        String getZipCode();
    }

    @JsonDeserialize(builder = Built.Builder.class)
    static final class Built implements Validation<Built> {
        private String zipCode;

        public String getZipCode() {
            return zipCode;
        }

        @Override
        public List<Rule<Built>> rules() {
            return List.of(field(Built::getZipCode, required()));
        }

        static final class Builder {
            private final Built built = new Built();

            @JsonProperty("zip")
            public Builder withZipCode(String zipCode) {
                built.zipCode = zipCode;
                return this;
            }

            public Built build() {
                return built;
            }
        }
    }

    interface Abbreviated {
        @JsonProperty("n")
        String firstName();
    }

    @Test
    void buildersAndMixInsGiveTheNames() {
        assertThat(codes(read("{'zip':''}", Built.class))).isEqualTo("/zip required");
        assertThat(codes(read("{'zip':[]}", Built.class))).isEqualTo("/zip type");
        assertThat(codes(JsonValidator.of(JsonMapper.builder()
                                .addMixIn(Snake.class, Abbreviated.class)
                                .build())
                        .read("{}", Snake.class)))
                .isEqualTo("/n required");
    }

    static final class Hexadecimal extends JsonDeserializer<Integer> {
        static final AtomicInteger READS = new AtomicInteger();

        @Override
        public Integer deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            READS.incrementAndGet();
            return Integer.valueOf(parser.getText(), 16);
        }
    }

    record Colour(
            @JsonDeserialize(using = Hexadecimal.class) Integer rgb, Integer alpha) {}

    @Test
    void aUsersDeserializerFailsAtItsOwnPathAndReadsValidInputOnce() {
        assertThat(codes(read("{'rgb':'zz','alpha':'x'}", Colour.class))).isEqualTo("/rgb type, /alpha type");
        Hexadecimal.READS.set(0);
        assertThat(read("{'rgb':'ff','alpha':1.0}", Colour.class).orThrow()).isEqualTo(new Colour(255, 1));
        assertThat(Hexadecimal.READS).hasValue(1);
    }

    @Test
    void theApplicationsMapperIsNotChanged() throws IOException {
        assertThat(codes(read("{'name':'a','age':1.5}", Person.class))).isEqualTo("/age type");
        assertThat(MAPPER.readValue("{\"age\":1.5}", Person.class).age()).isEqualTo(1);
    }
}
