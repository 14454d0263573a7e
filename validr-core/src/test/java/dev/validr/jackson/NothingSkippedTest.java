package dev.validr.jackson;

import static dev.validr.Checks.maxLength;
import static dev.validr.Checks.oneOf;
import static dev.validr.Checks.required;
import static dev.validr.Getter.inside;
import static dev.validr.Modifiers.blankToNull;
import static dev.validr.Modifiers.defaultTo;
import static dev.validr.Modifiers.modify;
import static dev.validr.Modifiers.modifyEach;
import static dev.validr.Modifiers.trim;
import static dev.validr.Outcomes.codes;
import static dev.validr.Rules.field;
import static dev.validr.collections.Quantifiers.unique;
import static dev.validr.jackson.Jackson.row;
import static dev.validr.jackson.Jackson.table;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.google.common.collect.*;
import dev.validr.Modifier;
import dev.validr.Rule;
import dev.validr.Unvalidated;
import dev.validr.Validation;
import dev.validr.Validr;
import io.vavr.control.Option;
import jakarta.persistence.Entity;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openapitools.jackson.nullable.JsonNullable;

/** Whatever a mapper builds is entered. */
class NothingSkippedTest {
    public static class Base {}

    public static class Sub extends Base implements Validation<Sub> {
        public String text;

        @Override
        public List<Rule<Sub>> rules() {
            return List.of(field("text", sub -> sub.text, required()));
        }
    }

    public static class Subtyped {
        @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "t")
        @JsonSubTypes(@JsonSubTypes.Type(value = Sub.class, name = "sub"))
        public Base one;

        @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "t")
        @JsonSubTypes(@JsonSubTypes.Type(value = Sub.class, name = "sub"))
        public Map<String, Base> many;

        @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.EXTERNAL_PROPERTY, property = "kind")
        @JsonSubTypes(@JsonSubTypes.Type(value = Sub.class, name = "sub"))
        public Base external;
    }

    public record Holders(
            Map<Name, String> keys,
            AtomicReference<Name> ref,
            Map.Entry<String, Name> entry,
            Iterable<Name> each,
            Multimap<String, Name> index,
            ImmutableListMultimap<String, Name> frozen,
            ImmutableList<Name> list,
            Table<String, String, Name> grid,
            com.google.common.base.Optional<Name> guava,
            JsonNullable<Name> nullable) {}

    public record Note(JsonNullable<String> text, Optional<String> tag, Set<Integer> ids, Set<String> words)
            implements Validation<Note> {
        @Override
        public List<Modifier<Note>> modifiers() {
            return List.of(
                    modify(inside(Note::text, JsonNullable::get), trim()),
                    modify(inside(Note::tag, Optional::get), trim(), blankToNull()),
                    defaultTo(inside(Note::tag, Optional::get), "a"),
                    modifyEach(Note::words, trim()));
        }

        @Override
        public List<Rule<Note>> rules() {
            return List.of(
                    field(Note::text, required()),
                    field(inside(Note::text, JsonNullable::get), maxLength(3)),
                    field(Note::tag, oneOf("a", "b")),
                    field(Note::ids, unique()),
                    field(Note::words, unique()));
        }
    }

    public static class Passing {
        private transient Name name;

        public void setName(Name name) {
            this.name = name;
        }

        Name name() {
            return name;
        }
    }

    public record Marked(@Unvalidated Name stored, Name sent) implements Validation<Marked> {
        @Override
        public List<Rule<Marked>> rules() {
            return List.of(field(Marked::stored, required()));
        }
    }

    @Entity
    public static class Row {
        public String label;
    }

    public static class OpenRow {
        public Integer count;

        @JsonUnwrapped
        public Row row;

        @JsonAnySetter
        public Map<String, Name> others = new HashMap<>();
    }

    @TestFactory
    Stream<DynamicTest> aRuleRunsWhereverItsClassStands() {
        return table(
                row(
                        Subtyped.class,
                        "{'one':{'t':'sub'},'many':{'k':{'t':'sub'}},'external':{},'kind':'sub'}",
                        "/one/text required, /many/k/text required, /external/text required"),
                row(Holders.class, "{'keys':{' ':'x'}}", "/keys/  required"),
                row(Holders.class, "{'keys':{'a':'x',' a':'y'}}", "/keys invalid"),
                row(
                        Holders.class,
                        "{'ref':{},'entry':{'k':{}},'each':[{}]}",
                        "/ref/text required, /entry/k/text required, /each/0/text required"),
                row(
                        Holders.class,
                        "{'index':{'k':[{'text':'a'},{}]},'frozen':{'k':[{}]}}",
                        "/index/k/1/text required, /frozen/k/0/text required"),
                row(Holders.class, "{'index':{'k':[{'text':[]}]}}", "/index/k/0/text type"),
                row(
                        Holders.class,
                        "{'list':[{}],'grid':{'r':{'c':{}}}}",
                        "/list/0/text required, /grid/r/c/text required"),
                row(Holders.class, "{'guava':{},'nullable':{}}", "/guava/text required, /nullable/text required"),
                row(Note.class, "{'text':''}", "/text required"),
                row(Note.class, "{'text':null}", "/text required"),
                row(Note.class, "{}", "/text required"),
                row(Note.class, "{'text':'long','tag':'c'}", "/text length_max, /tag in"),
                row(Note.class, "{'text':'a','ids':[4,4],'words':['a','a']}", "/ids unique, /words unique"),
                row(Note.class, "{'text':'a','ids':[4,null,null],'words':['a',' a']}", "/words unique"),
                row(OpenRow.class, "{'x':{}}", "/x/text required"),
                row(OpenRow.class, "{'count':[],'x':{}}", "/count type, /x/text required"),
                row(Nested.Bean.class, "{'set':[{'text':[]},{'text':''}]}", "/set/0/text type, /set required"),
                row(Nested.Bean.class, "{'set':[{'text':[]},{'text':' a'}]}", "/set/0/text type"),
                row(Passing.class, "{'name':{'text':' '}}", "/name/text required"),
                row(Marked.class, "{'stored':{},'sent':{}}", "/sent/text required"),
                row(Marked.class, "{}", "/stored required"));
    }

    @ParameterizedTest
    @EnumSource
    void eachHolderIsCleanedInItsOwnKind(Jackson jackson) {
        Holders clean = jackson.with()
                .read(
                        "{'keys':{' a':'x'},'ref':N,'entry':{'k':N},'index':{'k':[N]},'frozen':{'k':[N]},'list':[N],'grid':{'r':{'c':N}},'guava':N,'nullable':N}"
                                .replace("N", "{'text':' a'}"),
                        Holders.class)
                .orThrow();
        assertThat(List.of(
                        clean.keys().keySet().iterator().next(),
                        clean.ref().get(),
                        clean.entry().getValue(),
                        clean.index().get("k").iterator().next(),
                        clean.frozen().get("k").get(0),
                        clean.list().get(0),
                        clean.grid().get("r", "c"),
                        clean.guava().get(),
                        clean.nullable().get()))
                .containsOnly(new Name("a"));
        assertThat(jackson.with().read("{'text':' a ','tag':' '}", Note.class).orThrow())
                .isEqualTo(new Note(JsonNullable.of("a"), Optional.of("a"), null, null));
    }

    public record Vavr(
            Option<Name> maybe,
            io.vavr.collection.List<Name> list,
            io.vavr.collection.Set<Name> set,
            io.vavr.collection.Map<String, Name> map,
            io.vavr.collection.Multimap<String, Name> index)
            implements Validation<Vavr> {
        @Override
        public List<Rule<Vavr>> rules() {
            return List.of(field(Vavr::maybe, required()), field(Vavr::list, required()));
        }
    }

    @Test
    void vavrsWrappersAndCollectionsAreEnteredToo() {
        String json = "{'maybe':N,'list':[N],'set':[N],'map':{'k':N},'index':{'k':[N]}}";
        assertThat(codes(Jackson.V2.with().read(json.replace("N", "{}"), Vavr.class)))
                .isEqualTo(
                        "/maybe/text required, /list/0/text required, /set required, /map/k/text required, /index/k/0/text required");
        assertThat(codes(Jackson.V2.with().read("{'maybe':null,'list':[]}", Vavr.class)))
                .isEqualTo("/maybe required, /list required");
        assertThat(Jackson.V2
                        .with()
                        .read(json.replace("N", "{'text':' a'}"), Vavr.class)
                        .orThrow())
                .isEqualTo(Jackson.V2
                        .with()
                        .read(json.replace("N", "{'text':'a'}"), Vavr.class)
                        .orThrow());
    }

    public static class Page extends java.util.ArrayList<Name> {
        private static final long serialVersionUID = 1L;

        @SuppressWarnings("serial") // It is never serialized.
        public Name title;
    }

    public record Book(Page page) implements Validation<Book> {}

    @Test
    void theFieldsOfACollectionsSubclassAreEnteredBesideItsElements() {
        Page page = new Page();
        page.add(new Name(" "));
        page.title = new Name(" ");
        assertThat(codes(new Book(page).validate())).isEqualTo("/page/title/text required, /page/0/text required");

        page.set(0, new Name(" a"));
        page.title = new Name(" b");
        Page clean = new Book(page).validate().orThrow().page();
        assertThat(clean).containsExactly(new Name("a"));
        assertThat(clean.title).isEqualTo(new Name("b"));
    }

    @Test
    void anIterableWithNoFieldsIsEnteredButAPathIsNot() {
        Iterable<Name> names = () -> Stream.of(new Name("")).iterator();
        assertThat(codes(Validr.builder().build().validate(List.of(Path.of("a"), names))))
                .isEqualTo("/1/0/text required");
    }
}
