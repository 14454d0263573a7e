package dev.validr.jackson;

import static dev.validr.Outcomes.codes;
import static dev.validr.Outcomes.messages;
import static dev.validr.jackson.Jackson.Setting.*;
import static dev.validr.jackson.Jackson.row;
import static dev.validr.jackson.Jackson.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JacksonInject;
import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import dev.validr.Patch;
import dev.validr.ValidationException;
import dev.validr.ValidationResult;
import dev.validr.Validr;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.datatype.XMLGregorianCalendar;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a read refuses, what it still accepts, and whose fault a failure is. */
class NothingMisreadTest {
    public enum Tone {
        DARK,
        LIGHT;

        @Override
        public String toString() {
            return "a " + name();
        }
    }

    public enum Level {
        LOW,
        HIGH;

        @JsonValue
        int code() {
            return this == LOW ? 0 : 7;
        }
    }

    public static class Fields {
        public Tone tone;
        public Level level;

        @JsonFormat(shape = JsonFormat.Shape.NUMBER)
        public Tone numbered;

        public Boolean flag;
        public boolean plain;
        public long count;
        public char letter;
        public Integer boxed;
        public Double real;
        public Number any;
        public OptionalInt maybe;
        public LocalDate day;

        @JsonFormat(pattern = "yyyy.MM.dd")
        public LocalDate dotted;

        @JsonFormat(pattern = "dd/MM/yyyy HH:mm")
        public LocalDateTime moment;

        @JsonFormat(shape = JsonFormat.Shape.NUMBER_INT)
        public LocalDate epochDay;

        @JsonFormat(pattern = "dd.MM.yyyy")
        public Date old;

        public Date stamp;
        public Instant at;
        public OffsetDateTime offset;
        public ZonedDateTime zoned;
        public Duration span;
        public Period period;
        public Year year;
        public LocalTime time;
        public BigInteger huge;
        public Map<Integer, String> byId;
        public Map<Byte, String> byByte;
        public byte[] bytes;
        public boolean[] flags;
        public int[] ints;
        public String[] words;
        public String text;
        public Name name;
        public Currency currency;
        public List<List<List<String>>> deep;

        @JsonSetter(contentNulls = Nulls.FAIL)
        public int[] strict;
    }

    @SuppressWarnings("NonApiType") // Only a sorted map merges such keys.
    public record Rare(
            java.sql.Date sql,
            Timestamp stamp,
            Time time,
            XMLGregorianCalendar xml,
            Map<Date, Integer> byDate,
            Map<UUID, Integer> byId,
            TreeMap<BigDecimal, Integer> sorted,
            Pattern pattern,
            Path path,
            Locale locale) {}

    @TestFactory
    Stream<DynamicTest> rarerTypesAreNotChangedEither() {
        return table(
                row(Fields.class, "{'day':[],'time':[]}", "/day type, /time type"),
                row(Rare.class, "{'sql':'2020-02-30','stamp':'2020-01-01T25:61:00Z'}", "/sql type, /stamp type"),
                row(Rare.class, "{'time':'25:61:61','byDate':{'2020-02-30':1}}", "/time type, /byDate/2020-02-30 type"),
                row(Rare.class, "{'xml':'2020-02-30'}", "/xml type"),
                row(Rare.class, "{'byId':{'1-1-1-1-1':1}}", "/byId/1-1-1-1-1 type"),
                row(Rare.class, "{'sorted':{'1.0':1,'1.00':2}}", "/sorted invalid"),
                row(Rare.class, "{'pattern':'" + "a".repeat(1_001) + "'}", "/pattern invalid"),
                row(Rare.class, "{'path':'a\\u0000','locale':'en-US-!!'}", "/path invalid, /locale invalid"),
                row(
                        Rare.class,
                        "{'sql':'2020-02-29','time':'23:59:59','xml':'2020-02-29T10:00:00+01:00','sorted':{'1':1,'1':2},"
                                + "'byId':{'00000000-0000-0000-0000-00000000000A':1},'pattern':'a+','path':'a','locale':'en_US'}",
                        ""));
    }

    @TestFactory
    Stream<DynamicTest> whatWouldBeChangedOrGuessedIsRefused() {
        return table(
                row(Fields.class, "{'tone':0,'flag':-1,'plain':2}", "/tone in, /flag type, /plain type"),
                row(Fields.class, "{'tone':'1','flags':[true,2]}", "/tone in, /flags/1 type"),
                row(Fields.class, "{'dotted':'2027.02.30','moment':'31/04/2027 10:30'}", "/dotted type, /moment type"),
                row(
                        Fields.class,
                        "{'dotted':'2028.02.31','old':'30.02.2027','stamp':'2027-02-30'}",
                        "/dotted type, /old type, /stamp type"),
                row(Fields.class, "{'day':1999,'at':1700000000000}", "/day type, /at type"),
                row(Fields.class, "{'at':'1700000000000'}", "/at type"),
                row(Fields.class, "{'count':'','plain':' ','letter':''}", "/count type, /plain type, /letter type"),
                row(Fields.class, "{'real':'Infinity','any':1e999}", "/real range, /any range"),
                row(Fields.class, "{'byId':{'1':'a','01':'b'}}", "/byId invalid"),
                row(Fields.class, "{'byId':{'1':'a','01':'b'},'count':'x'}", "/byId invalid, /count type"),
                row(
                        Fields.class,
                        "{'byByte':{'200':'a'},'byId':{'3000000000':'a'}}",
                        "/byByte/200 range, /byId/3000000000 range"),
                row(Fields.class, "{'bytes':[200]}", "/bytes/0 range"),
                row(Fields.class, "{'bytes':[200],'count':'x'}", "/bytes/0 range, /count type"),
                row(Fields.class, "{'maybe':5.5,'strict':[1,null]}", "/maybe type, /strict/1 required"),
                row(Fields.class, "{'name':{'text':'a'}}", "/name invalid", PICKY_MODIFIER));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'level':0,'numbered':1,'flag':0,'plain':1}",
                "{'level':7,'flag':'true','count':'12','boxed':'','text':5}",
                "{'dotted':'2028.02.29','moment':'30/04/2027 10:30','day':'2027-01-05T10:30:00','old':'28.02.2027'}",
                "{'at':1700000000,'span':1.5,'zoned':1700000000.25,'stamp':1700000000000,'epochDay':1999}",
                "{'byId':{'1':'a','1':'b'},'maybe':5.0,'ints':[null,1.0],'words':[null],'bytes':'AAE='}"
            })
    void allElseIsReadAsJacksonReadsIt(String json) throws Exception {
        for (Jackson jackson : Jackson.values()) {
            assertThat(jackson.with().read(json, Fields.class).orThrow())
                    .usingRecursiveComparison()
                    .isEqualTo(jackson.with().plain(json.replace('\'', '"'), Fields.class));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1e19",
                "-1e19",
                "1e64",
                "1E+100",
                "1e999999999",
                "18446744073709551617.0",
                "18446744073709551617"
            })
    void aNumberThatWouldWrapAroundIsNoTime(String number) {
        Validr lenient = Validr.builder().lenientBinding(true).build();
        for (Jackson jackson : Jackson.values()) {
            for (String key : List.of("at", "offset", "zoned", "span", "period", "year", "time", "day", "stamp")) {
                for (String value : List.of(number, '"' + number + '"')) {
                    String json = "{\"" + key + "\":" + value + "}";
                    assertThat(List.of(
                                    codes(jackson.with().read(json, Fields.class)),
                                    codes(jackson.with().validate(json, Fields.class, lenient))))
                            .as(jackson + " " + json)
                            .containsOnly("/" + key + " type");
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void zeroIsReadWhateverItsExponent(Jackson jackson) {
        assertThat(jackson.with().read("{'huge':0e999995999}", Fields.class).orThrow().huge)
                .isZero();
    }

    @ParameterizedTest
    @EnumSource
    void lenientBindingLetsTheMapperGuess(Jackson jackson) throws Exception {
        Validr lenient = Validr.builder().lenientBinding(true).build();
        String json =
                "{'tone':0,'flag':-1,'dotted':'2027.02.30','old':'30.02.2027','day':1999,'count':'','real':'Infinity','byId':{'1':'a','01':'b'}}"
                        .replace('\'', '"');
        assertThat(jackson.with().validate(json, Fields.class, lenient).orThrow())
                .usingRecursiveComparison()
                .isEqualTo(jackson.with().plain(json, Fields.class));
        assertThat(codes(jackson.with().validate("{\"count\":1.5}", Fields.class, lenient)))
                .isEqualTo("/count type");
    }

    @ParameterizedTest
    @EnumSource
    void theAllowedValuesAreThoseThatTheMapperReads(Jackson jackson) {
        assertThat(messages(jackson.with(ENUMS_WRITTEN_BY_TO_STRING).read("{'tone':'x','level':3}", Fields.class)))
                .isEqualTo("must be one of: DARK, LIGHT; must be one of: 0, 7");
    }

    public record Twice(@JsonAlias("b") String a) {}

    @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "id")
    public static class Linked {
        public int id;
        public Linked next;
    }

    public static class Outer {
        public List<Linked> links;
        public Inner inner;
        public int count;

        @SuppressWarnings("ClassCanBeStatic") // That is what is tested.
        public class Inner {
            public int size;
        }
    }

    @TestFactory
    Stream<DynamicTest> inputNeverThrows() {
        return table(
                row(
                        Fields.class,
                        "{'words':'x','ints':'x','deep':'x','byId':'x'}",
                        "/words type, /ints type, /deep type, /byId type"),
                row(Fields.class, "{'text':'123456789'}", "/text length_max", SHORT_LIMITS),
                row(Fields.class, "{'ints':[1,1234567]}", "/ints/1 length_max", SHORT_LIMITS),
                row(Fields.class, "{'name':{'abcdefghijk':1}}", "/name length_max", SHORT_LIMITS),
                row(Fields.class, "{'deep':[[[]]]}", "too_deep", SHORT_LIMITS),
                row(Fields.class, "{'currency':{'code':'EUR'},'count':1}", "", TREE_READER),
                row(
                        Outer.class,
                        "{'links':[{'id':1,'next':2},{'id':2}],'inner':{'size':1},'count':'x'}",
                        "/count type"),
                row(Outer.class, "{'inner':{'size':'x'},'count':'x'}", "/inner/size type, /count type"));
    }

    @ParameterizedTest
    @EnumSource
    void aRepeatedKeyIsTheMappersToDecideOrTheClientsFault(Jackson jackson) {
        for (String json : List.of("{'a':'1','a':'2'}", "{'a':'1','b':'2'}")) {
            ValidationResult<Twice> result = jackson.with().read(json, Twice.class);
            assertThat(result.isValid() ? result.orThrow().a() : codes(result)).isIn("2", "/a invalid", "/b invalid");
        }
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "t")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = BadPattern.class, name = "pattern"),
        @JsonSubTypes.Type(value = BadKey.class, name = "key"),
        @JsonSubTypes.Type(value = NotInjected.class, name = "inject"),
        @JsonSubTypes.Type(value = HoldsBadValue.class, name = "value")
    })
    public interface Faulty {}

    public record BadPattern(@JsonFormat(pattern = "{{") LocalDate a) implements Faulty {}

    public record BadKey(Map<Runnable, String> a) implements Faulty {}

    public record NotInjected(@JacksonInject("none") String b, String a) implements Faulty {}

    public abstract static class BadValue {
        @JsonValue
        public abstract String text();
    }

    public record HoldsBadValue(BadValue a) implements Faulty {}

    @ParameterizedTest
    @ValueSource(strings = {"pattern", "key", "inject", "value"})
    void aFaultInTheSetUpIsAlwaysAnException(String type) {
        for (Jackson jackson : Jackson.values()) {
            assertThatThrownBy(() -> jackson.with().read("[{'t':'" + type + "','a':'x'}]", Faulty[].class))
                    .isNotInstanceOf(ValidationException.class);
        }
    }

    public record Patches(List<Patch<Name>> all) {}

    @ParameterizedTest
    @EnumSource
    void aPatchInsideABodyIsAMistakeThatSaysWhatToDo(Jackson jackson) {
        assertThatThrownBy(() -> jackson.with().read("{'all':[{'text':'a'}]}", Patches.class))
                .hasMessageContaining("A Patch must be the whole body");
    }

    public record Wide(int a, int b, int c, int d, int e, int f, int g, int h, int i, int j, int k, int l) {}

    @ParameterizedTest
    @EnumSource
    void aBodyThatWouldGrowTooLargeIsRefusedUnread(Jackson jackson) {
        Validr engine = Validr.builder().maxValues(1000).build();
        assertThat(codes(jackson.with().validate("[" + "{},".repeat(300) + "{}]", Wide[].class, engine)))
                .isEqualTo("too_many_values");
        assertThat(codes(jackson.with().validate("[" + "{},".repeat(300) + "{}]", Twice[].class, engine)))
                .isEmpty();
        assertThat(codes(jackson.with().validate("[\"\\\"" + "{,".repeat(3000) + "\"]", String[].class, engine)))
                .isEmpty();
        assertThat(codes(jackson.with().validate("[" + "1,".repeat(1000) + "1]", int[].class, engine)))
                .isEqualTo("too_many_values");
    }
}
