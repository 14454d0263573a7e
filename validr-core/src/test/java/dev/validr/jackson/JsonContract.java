package dev.validr.jackson;

import static dev.validr.Outcomes.codes;
import static dev.validr.Outcomes.messages;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.validr.Outcomes;
import dev.validr.ValidationError;
import dev.validr.ValidationResult;
import dev.validr.Validr;
import dev.validr.collections.NonEmptyList;
import dev.validr.jackson.Payloads.Bean;
import dev.validr.jackson.Payloads.Box;
import dev.validr.jackson.Payloads.Checkout;
import dev.validr.jackson.Payloads.Counted;
import dev.validr.jackson.Payloads.External;
import dev.validr.jackson.Payloads.Flags;
import dev.validr.jackson.Payloads.Flat;
import dev.validr.jackson.Payloads.Group;
import dev.validr.jackson.Payloads.Lenient;
import dev.validr.jackson.Payloads.Person;
import dev.validr.jackson.Payloads.Primitives;
import dev.validr.jackson.Payloads.Refined;
import dev.validr.jackson.Payloads.Scalars;
import dev.validr.jackson.Payloads.Snake;
import dev.validr.jackson.Payloads.Tags;
import dev.validr.jackson.Payloads.Tree;
import dev.validr.jackson.Payloads.Username;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What reading JSON must give, on either Jackson. Single quotes in the JSON stand for double ones. */
public abstract class JsonContract {
    /** Reads a String, a byte[] or a stream with a snake-case mapper that refuses unknown keys and null primitives. */
    protected abstract <T> ValidationResult<T> read(Object json, Class<T> type, Validr engine);

    protected abstract ValidationResult<List<Box<Person>>> readBoxes(String json);

    protected abstract String write(Object value) throws IOException;

    private static final Validr ENGINE = Validr.builder().build();

    protected final <T> ValidationResult<T> read(String json, Class<T> type) {
        return read(json.replace('\'', '"'), type, ENGINE);
    }

    static List<Arguments> bodies() {
        return List.of(
                arguments(Person.class, "{'name':' a ','age':18.0}", ""),
                arguments(Person.class, "{'age':'x','name':''}", "/age type, /name required"),
                arguments(Person.class, "{'name':'a','age':'x','pw':'a','pw2':'b'}", "/age type, /pw2 equal_to"),
                arguments(
                        Person.class,
                        "{'name':{'a':[1]},'pw':[],'pw2':'b','age':-1}",
                        "/name type, /pw type, /age range"),
                arguments(
                        Person.class,
                        "{'x':{'y':1},'age':[],'z':1}",
                        "/x unknown_field, /age type, /z unknown_field, /name required"),
                arguments(Person.class, "[]", "type"),
                arguments(Person.class, "'a'", "type"),
                arguments(Person.class, "null", "required"),
                arguments(Person.class, " ", "required"),
                arguments(Person.class, "{'name':'a'} x", "malformed"),
                arguments(Person.class, "{'name':'a'}{}", "malformed"),
                arguments(Person.class, "{'age':'x','name':", "malformed"),
                arguments(Person[].class, "[{},null,1]", "/2 type, /0/name required"),
                arguments(
                        Scalars.class,
                        "{'qty':1.5,'big':1e-1,'huge':0.5,'maybe':1.5}",
                        "/qty type, /big type, /huge type, /maybe type"),
                arguments(
                        Scalars.class,
                        "{'qty':3000000000,'big':1e19,'tiny':200,'huge':1e999999999}",
                        "/qty range, /big range, /tiny range, /huge range"),
                arguments(
                        Scalars.class,
                        "{'qty':'3000000000','big':99999999999999999999,'ratio':1e999}",
                        "/qty range, /big range, /ratio range"),
                arguments(Scalars.class, "{'ratio':'NaN','price':1e999999999}", "/ratio range, /price range"),
                arguments(
                        Scalars.class,
                        "{'flag':'x','day':'2030-02-30','at':'x','id':'1'}",
                        "/flag type, /day type, /at type, /id type"),
                arguments(Scalars.class, "{'size':'m','text':{},'any':{'a':[1.5,null]}}", "/size in, /text type"),
                arguments(
                        Scalars.class,
                        "{'ints':[1.0,'x',1.5,null],'reals':[1e999]}",
                        "/ints/1 type, /ints/2 type, /ints/3 required, /reals/0 range"),
                arguments(
                        Scalars.class,
                        "{'list':['x',-1,null,{}],'words':['a',[]]}",
                        "/list/0 type, /list/3 type, /words/1 type, /list size_max, /list/1 positive, /list/2 required"),
                arguments(
                        Scalars.class,
                        "{'list':{},'sizes':{'m':0,'l':'x','s':0}}",
                        "/list type, /sizes/m in, /sizes/l type, /sizes/s positive"),
                arguments(Scalars.class, "{'numbered':{'x':{},'1':{}}}", "/numbered/x type, /numbered/1/name required"),
                arguments(Counted.class, "{'qty':'x'}", "/count type"),
                arguments(Counted.class, "{'qty':1,'tags':['a',null]}", "/tags/1 required"),
                arguments(Primitives.class, "{'count':null,'c':''}", "/count required, /a required, /b required"),
                arguments(Primitives.class, "{'count':1,'a':'a','b':'','c':null}", "/c required"),
                arguments(Primitives.class, "{'count':'x','a':'','b':'','c':''}", "/count type, /a required"),
                arguments(Group.class, "{'by':{'a/b':{}}}", "/by/a~1b/name required"),
                arguments(Group.class, "{'set':[{'name':[]}],'lead':{'name':[]}}", "/set/0/name type, /lead/name type"),
                arguments(Checkout.class, "{'pay':{'type':'card','number':''}}", "/pay/number required"),
                arguments(
                        Checkout.class,
                        "{'pay':{'cvc':'x','type':'card'},'tip':'x'}",
                        "/pay/cvc type, /tip type, /pay/number required"),
                arguments(Checkout.class, "{'pay':{'a':{},'type':'gold','b':[]},'tip':'x'}", "/pay/type in, /tip type"),
                arguments(Checkout.class, "{'pay':{'number':'1'}}", "/pay/type required"),
                arguments(Checkout.class, "{'pay':'card'}", "/pay type"),
                arguments(
                        Checkout.class,
                        "{'wrapped':[{'card':{'cvc':'x'}},{'gold':{}}]}",
                        "/wrapped/0/card/cvc type, /wrapped/1 in, /wrapped/0/card/number required"),
                arguments(Checkout.class, "{'pair':['card',{'cvc':'x'}]}", "/pair/1/cvc type, /pair/1/number required"),
                arguments(External.class, "{'pay':{'cvc':'x'},'kind':'card'}", "/pay/cvc type, /pay/number required"),
                arguments(
                        Flags.class,
                        "{'flags':[{'code':'','primary':false}]}",
                        "/flags exactly_one, /flags/0/code required"),
                arguments(Flags.class, "{'flags':[{'code':'a','primary':'x'}]}", "/flags/0/primary type"),
                arguments(
                        Snake.class,
                        "{'first_name':'','surname':'a'}",
                        "/first_name required, /surname length_min, /first_name_again equal_to"),
                arguments(
                        Bean.class,
                        "{'link':'x','more':{'primary':true}}",
                        "/link url, /active accepted, /more/code required"),
                arguments(
                        Bean.class,
                        "{'tags':1,'code':'x','link':'x','active':true}",
                        "/tags type, /code length_eq, /link url"),
                arguments(
                        Flat.class,
                        "{'before':'x','p_age':'x','after':'x'}",
                        "/before type, /p_age type, /after type, /p_name required"),
                arguments(
                        Refined.class,
                        "{'user':'a','friends':['abc','b'],'price':-1.5,'name':'n'}",
                        "/user length_min, /friends/1 length_min, /price positive, /name length_min"),
                arguments(Refined.class, "{'user':{},'price':[],'team':[]}", "/user type, /price type, /team size_min"),
                arguments(Refined.class, "{'user':'abc','team':[{'name':'a'},{}]}", "/team/1/name required"),
                arguments(Refined.class, "{'user':'abc','team':[1]}", "/team/0 type"),
                arguments(Refined.class, "{'user':'abc','legacy':{'text':''}}", "/legacy invalid"),
                arguments(Refined.class, "{'legacy':{'text':[]}}", "/legacy/text type, /user required"),
                arguments(Lenient.class, "{'nick':'a','count':'x'}", "/count type"));
    }

    @ParameterizedTest
    @MethodSource("bodies")
    void oneAnswerNamesEveryWrongField(Class<?> type, String json, String expected) {
        assertThat(codes(read(json, type))).as(json).isEqualTo(expected);
    }

    @Test
    void genericTypesAndPlainHoldersAreEntered() {
        assertThat(codes(readBoxes("[{\"data\":{\"age\":true}}]")))
                .isEqualTo("/0/data/age type, /0/data/name required");
    }

    @Test
    void messagesSpeakOfJsonInTheClientsNames() {
        assertThat(messages(read("{'qty':'x','size':'m','day':1.5,'tiny':200,'list':1}", Scalars.class)))
                .isEqualTo(
                        "must be a whole number; must be one of: s, l; must be a date; must be between -128 and 127; must be a list");
        assertThat(messages(read("{'pay':{'type':'gold'}}", Checkout.class))).isEqualTo("must be one of: card, cash");
        assertThat(messages(read("{'user':{}}", Refined.class))).isEqualTo("must be text");
        assertThat(messages(read("{\n'name': hunter2}", Person.class)))
                .matches("is not valid JSON \\(line 2, column \\d+\\)");
    }

    @Test
    void jacksonWritesAnErrorsFiveParts() throws IOException {
        assertThat(write(read("{'first_name':'a'}", Snake.class).errors()).replace('"', '\''))
                .isEqualTo("[{'field':'first_name_again','pointer':'/first_name_again','code':'equal_to',"
                        + "'message':'must match first_name','params':{'other':'first_name'}}]");
    }

    @Test
    void refinedTypesReadAndWriteAsTheBareValue() throws IOException {
        Refined refined =
                read("{'user':'ann','team':[{'name':' a '}]}", Refined.class).orThrow();
        assertThat(refined.team().first().name()).isEqualTo("a");
        assertThat(write(List.of(refined.user(), NonEmptyList.of(1)))).isEqualTo("[\"ann\",[1]]");
    }

    @Test
    void aResultFieldHoldsItsOwnFailure() {
        Lenient lenient = read("{'nick':'a','rows':[{'name':' a '},{'age':'x'},1]}", Lenient.class)
                .orThrow();
        assertThat(codes(lenient.nick())).isEqualTo("/nick length_min");
        assertThat(lenient.rows().get(0).orThrow().name()).isEqualTo("a");
        assertThat(lenient.rows())
                .map(Outcomes::codes)
                .containsExactly("", "/rows/1/age type, /rows/1/name required", "/rows/2 type");
        assertThat(read("{'nick':'ann'}", Lenient.class).orThrow().nick().orThrow())
                .isEqualTo(new Username("ann"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void encodingsReadAlikeWithOrWithoutAMark(String charset) {
        for (String mark : List.of("", "\uFEFF")) {
            for (String name : List.of("Zoe", "Zoë \uD83D\uDE00 \uFFFD")) {
                byte[] json = (mark + "{\"name\":\"" + name + "\"}").getBytes(Charset.forName(charset));
                assertThat(read(new ByteArrayInputStream(json), Person.class, ENGINE)
                                .orThrow()
                                .name())
                        .isEqualTo(name);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\u00EB", "\u00C0\u00AF", "\u00ED\u00A0\u0080"})
    void bytesThatAreNotUtf8AreRefused(String bytes) {
        byte[] json = ("{\n\"name\":\"" + bytes + "\"}").getBytes(StandardCharsets.ISO_8859_1);
        assertThat(messages(read(json, Person.class, ENGINE))).isEqualTo("is not valid UTF-8 (line 2, column 9)");
    }

    @Test
    void limitsEndTheWork() {
        for (String key : List.of("tags", "numbers")) {
            List<ValidationError> errors = read("{'" + key + "':[" + "'long',".repeat(999_999) + "'long']}", Tags.class)
                    .errors();
            assertThat(errors)
                    .hasSize(101)
                    .last()
                    .extracting(ValidationError::code)
                    .isEqualTo("too_many_errors");
        }
        for (int depth : List.of(300, 100_000)) {
            assertThat(read("{'any':" + "[".repeat(depth) + "]".repeat(depth) + "}", Scalars.class)
                            .errors())
                    .map(ValidationError::code)
                    .containsExactly("too_deep");
        }
        Validr small = Validr.builder().maxBodySize(12).build();
        assertThat(codes(read("{\"name\":\"a\"}", Person.class, small))).isEmpty();
        assertThat(codes(read("{\"name\":\"é\"}", Person.class, small))).isEqualTo("too_large");
        assertThat(codes(read(new ByteArrayInputStream(new byte[99]), Person.class, small)))
                .isEqualTo("too_large");
    }

    public record Unreadable(Runnable task) {}

    @Test
    void aClassThatJacksonCannotReadIsBadUse() {
        assertThatThrownBy(() -> read("{'task':{}}", Unreadable.class))
                .hasStackTraceContaining("InvalidDefinitionException");
    }

    @Test
    void exactlyTheSpoiledPathsAreReported() {
        Random random = new Random(8);
        for (int i = 0; i < 500; i++) {
            List<String> spoiled = new ArrayList<>();
            String json = tree("", 0, random, spoiled);
            assertThat(read(json, Tree.class).errors())
                    .as(json)
                    .map(error -> error.pointer() + " " + error.code())
                    .containsExactlyInAnyOrderElementsOf(spoiled);
        }
    }

    private static String tree(String path, int depth, Random random, List<String> spoiled) {
        List<String> fields = new ArrayList<>();
        fields.add("'name':"
                + spoil(
                        path + "/name",
                        random,
                        spoiled,
                        "'a'",
                        "' ' required",
                        "null required",
                        "[[],{}] type",
                        "{'a':{}} type"));
        fields.add("'size':"
                + spoil(
                        path + "/size",
                        random,
                        spoiled,
                        "2.0",
                        "-1 range",
                        "1e30 range",
                        "0.5 type",
                        "'x' type",
                        "{} type"));
        List<String> kids = new ArrayList<>();
        while (depth < 3 && kids.size() < 3 && random.nextBoolean()) {
            String at = path + "/kids/" + kids.size();
            kids.add(
                    random.nextInt(4) == 0
                            ? spoil(at, random, spoiled, "null", "1 type", "[{}] type")
                            : tree(at, depth + 1, random, spoiled));
        }
        fields.add("'kids':" + kids);
        fields.add("'named':"
                + (depth < 3 && random.nextBoolean()
                        ? "{'k/1':" + tree(path + "/named/k~11", depth + 1, random, spoiled) + "}"
                        : spoil(path + "/named", random, spoiled, "{}", "[] type")));
        Collections.shuffle(fields, random);
        return "{" + String.join(",", fields) + "}";
    }

    /** The good JSON, or now and then a bad one, each of which is given with its code after a space. */
    private static String spoil(String path, Random random, List<String> spoiled, String good, String... bad) {
        if (random.nextInt(5) > 0) {
            return good;
        }
        String choice = bad[random.nextInt(bad.length)];
        spoiled.add(path + choice.substring(choice.lastIndexOf(' ')));
        return choice.substring(0, choice.lastIndexOf(' '));
    }
}
