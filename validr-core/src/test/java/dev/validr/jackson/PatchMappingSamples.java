package dev.validr.jackson;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonManagedReference;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeInfo.As;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import com.google.common.collect.ImmutableMap;
import dev.validr.ValidationResult;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** More ways to map a class, each with some whole documents. In those, P and Q stand for two points. */
final class PatchMappingSamples {
    private PatchMappingSamples() {}

    /** @param only null if the class can be read by either Jackson */
    record Documents(Class<?> type, Jackson only, List<String> json) {}

    private static Documents of(Class<?> type, String... json) {
        return on(null, type, json);
    }

    private static Documents on(Jackson only, Class<?> type, String... json) {
        return new Documents(
                type,
                only,
                List.of(json).stream()
                        .map(text -> text.replaceAll("\\bP\\b", "{'x':1,'y':2}").replaceAll("\\bQ\\b", "{'x':3,'y':4}"))
                        .toList());
    }

    private static final String[] TREES = {
        "{'tree':{'a':1,'b':{'c':[1,null],'d':P}},'object':{'a':P,'b':'t'},'k':P}",
        "{'tree':{'a':Q,'b':{'d':Q,'e':true}},'object':{'a':Q,'c':[]},'k':Q,'l':1}",
        "{'tree':[1],'object':{},'k':2}"
    };

    private static final String[] OTHERS = {"{'known':'a','k':P,'l':Q}", "{'known':'b','k':Q,'m':P}", "{}"};

    private static final String[] ANIMALS = {
        "{'kind':'cat','pet':{'name':'a','lives':1,'at':P},'note':'n'}",
        "{'kind':'dog','pet':{'name':'b','barks':true,'at':Q}}",
        "{'kind':'cat','pet':{'name':'c','lives':2}}",
        "{'note':'m'}"
    };

    static final List<Documents> ALL = List.of(
            of(
                    Containers.class,
                    "{'byText':{'a':P,'b':Q},'byNumber':{'1':P,'2':Q},'byDay':{'MONDAY':P},'sorted':{'a':{'b':P}},"
                            + "'fixed':{'a':P},'optional':P,'list':[P,Q],'set':['a','b'],'array':[P],'any':{'a':{'b':1}}}",
                    "{'byText':{'a':Q,'c':P},'byNumber':{'1':Q,'3':P},'byDay':{'MONDAY':Q,'FRIDAY':P},'sorted':{'a':{'b':Q,'c':P}},"
                            + "'fixed':{'a':Q,'b':P},'optional':Q,'list':[],'set':['c'],'array':[Q,Q],'any':{'a':{'c':[2]},'d':'e'}}",
                    "{'any':3}"),
            of(Results.class, "{'one':P,'byText':{'a':P,'b':P}}", "{'one':Q,'byText':{'a':Q}}"),
            on(Jackson.V3, Trees3.class, TREES),
            on(Jackson.V3, TreeBean3.class, TREES),
            on(Jackson.V2, Trees2.class, TREES),
            on(Jackson.V2, TreeBean2.class, TREES),
            of(OthersInRecord.class, OTHERS),
            of(OthersInField.class, OTHERS),
            of(OthersByMethods.class, OTHERS),
            of(OthersBesideCreator.class, OTHERS),
            of(External.class, ANIMALS),
            of(ExternalRecord.class, ANIMALS),
            on(Jackson.V3, ExternalBesideCreator.class, ANIMALS), // Jackson 2 cannot read it at all.
            of(
                    Polymorphic.class,
                    "{'inside':{'t':'cat','name':'a','lives':1,'at':P},'byText':{'k':{'t':'dog','name':'b','barks':true}},"
                            + "'optional':{'t':'cat','name':'o','lives':4}}",
                    "{'inside':{'t':'dog','name':'c','barks':false,'at':Q},'byText':{'k':{'t':'cat','lives':3},'l':{'t':'cat'}},"
                            + "'optional':{'t':'dog','barks':true}}",
                    "{}"),
            of(Shape.class, "{'type':'circle','at':P,'r':1}", "{'type':'square','at':Q,'side':2}"),
            of(Deduced.class, "{'pet':{'name':'a','lives':1}}", "{'pet':{'name':'b','lives':2,'at':P}}"),
            of(Enveloped.class, "{'pet':{'cat':{'name':'a','lives':1,'at':P}}}", "{'pet':{'cat':{'name':'b','at':Q}}}"),
            of(Unwrapping.class, "{'name':'a','x':1,'y':2,'to_x':3,'to_y':4}", "{'name':'b','x':5,'y':6,'to_x':7}"),
            of(UnwrappingRecord.class, "{'name':'a','x':1,'y':2}", "{'name':'b','x':5,'y':6}"),
            of(Deriving.class, "{'qty':2,'price':5,'note':'a'}", "{'qty':3,'price':7,'note':'b'}"),
            of(DerivingRecord.class, "{'qty':2,'price':5,'at':P}", "{'qty':3,'price':7,'at':Q}"),
            of(Built.class, "{'name':'a','at':P,'tags':['a']}", "{'name':'b','at':Q,'tags':['b','c']}", "{}"),
            of(
                    Accessors.class,
                    "{'settings':{'a':'1','b':'2'},'notes':['a'],'filled':{'a':P},'merged':{'a':P,'b':P},'at':P}",
                    "{'settings':{'a':'3','c':'4'},'notes':['b','c'],'filled':{'a':Q,'b':P},'merged':{'a':Q,'c':P},'at':Q}"),
            of(Whole.class, "{'values':{'a':1,'b':2},'at':P}", "{'values':{'a':3,'c':4},'at':Q}", "{}"),
            of(Lenient.class, "{'name':'a','at':P,'part':P}", "{'name':'b','at':Q,'part':Q}"),
            of(Parent.class, "{'name':'a','child':{'name':'b','at':P}}", "{'name':'c','child':{'name':'d','at':Q}}"),
            of(
                    Linked.class,
                    "{'key':1,'name':'a','next':{'key':2,'name':'b','next':1},'all':[{'key':3,'next':1}]}",
                    "{'key':1,'name':'c','next':{'key':2,'name':'d','next':1},'all':[{'key':4,'next':1}]}"),
            of(LinkedRecord.class, "{'key':1,'name':'a','at':P}", "{'key':1,'name':'b','at':Q}"),
            of(Node.class, "{'at':P,'next':{'at':Q,'next':{'at':P}}}", "{'next':{'at':P,'next':{'next':{'at':Q}}}}"));

    public record Point(Integer x, Integer y) {}

    public static class MutablePoint {
        public Integer x;
        public Integer y;
    }

    @SuppressWarnings("ArrayRecordComponent") // It is compared field by field.
    public record Containers(
            Map<String, Point> byText,
            Map<Integer, MutablePoint> byNumber,
            EnumMap<DayOfWeek, Point> byDay,
            SortedMap<String, Map<String, Point>> sorted,
            ImmutableMap<String, Point> fixed,
            Optional<MutablePoint> optional,
            List<Point> list,
            Set<String> set,
            Point[] array,
            Object any) {}

    public record Results(ValidationResult<Point> one, Map<String, ValidationResult<Point>> byText) {}

    public record Trees3(
            tools.jackson.databind.JsonNode tree,
            tools.jackson.databind.node.ObjectNode object,
            @JsonAnySetter @JsonAnyGetter Map<String, Object> others) {}

    public static class TreeBean3 {
        public tools.jackson.databind.JsonNode tree;
        public tools.jackson.databind.node.ObjectNode object;

        @JsonAnySetter
        tools.jackson.databind.node.ObjectNode others =
                tools.jackson.databind.node.JsonNodeFactory.instance.objectNode();
    }

    public record Trees2(
            com.fasterxml.jackson.databind.JsonNode tree,
            com.fasterxml.jackson.databind.node.ObjectNode object,
            @JsonAnySetter @JsonAnyGetter Map<String, Object> others) {}

    public static class TreeBean2 {
        public com.fasterxml.jackson.databind.JsonNode tree;
        public com.fasterxml.jackson.databind.node.ObjectNode object;

        @JsonAnySetter
        com.fasterxml.jackson.databind.node.ObjectNode others =
                com.fasterxml.jackson.databind.node.JsonNodeFactory.instance.objectNode();
    }

    public record OthersInRecord(
            String known, @JsonAnySetter @JsonAnyGetter Map<String, Point> others) {}

    public static class OthersInField {
        public String known;

        @JsonAnySetter
        @JsonAnyGetter
        final Map<String, MutablePoint> others = new TreeMap<>();
    }

    public static class OthersByMethods {
        public String known;
        private final Map<String, String> hidden = new TreeMap<>(Map.of("k", "secret"));
        private final Map<String, Point> others = new TreeMap<>();

        @JsonAnySetter
        void add(String key, Point value) {
            others.put(key, Objects.requireNonNull(value));
        }

        @JsonAnyGetter
        Map<String, Point> others() {
            return hidden.isEmpty() ? Map.of() : Map.copyOf(others);
        }
    }

    public static class OthersBesideCreator {
        public final String known;

        @JsonAnySetter
        @JsonAnyGetter
        final Map<String, Point> others = new TreeMap<>();

        @JsonCreator
        OthersBesideCreator(@JsonProperty("known") String known) {
            this.known = known;
        }
    }

    @JsonSubTypes({
        @JsonSubTypes.Type(value = Cat.class, name = "cat"),
        @JsonSubTypes.Type(value = Dog.class, name = "dog")
    })
    public interface Animal {}

    public record Cat(String name, Integer lives, Point at) implements Animal {}

    public static class Dog implements Animal {
        public String name;
        public Boolean barks;
        public Point at;
    }

    public static class External {
        @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.EXTERNAL_PROPERTY, property = "kind")
        public Animal pet;

        public String note;
    }

    public record ExternalRecord(
            @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.EXTERNAL_PROPERTY, property = "kind")
            Animal pet,

            String note) {}

    public static class ExternalBesideCreator {
        @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.EXTERNAL_PROPERTY, property = "kind")
        public Animal pet;

        public final String note;

        @JsonCreator
        ExternalBesideCreator(@JsonProperty("note") String note) {
            this.note = note;
        }
    }

    public record Polymorphic(
            @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "t")
            Animal inside,

            @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "t")
            Map<String, Animal> byText,

            @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "t")
            Optional<Animal> optional) {}

    public record Deduced(
            @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION) Animal pet) {}

    public record Enveloped(
            @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.WRAPPER_OBJECT)
            Animal pet) {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.EXISTING_PROPERTY, property = "type", visible = true)
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Circle.class, name = "circle"),
        @JsonSubTypes.Type(value = Square.class, name = "square")
    })
    public abstract static class Shape {
        public String type;
        public MutablePoint at;
    }

    public static class Circle extends Shape {
        public Integer r;
    }

    public static class Square extends Shape {
        public Integer side;
    }

    public static class Unwrapping {
        public String name;

        @JsonUnwrapped
        public Point from;

        @JsonUnwrapped(prefix = "to_")
        public MutablePoint to;
    }

    public record UnwrappingRecord(
            String name, @JsonUnwrapped Point at) {}

    public static class Deriving {
        public final Integer qty;
        public final Integer price;
        public String note;
        final int total;

        @JsonCreator
        Deriving(@JsonProperty("qty") Integer qty, @JsonProperty("price") Integer price) {
            this.qty = qty;
            this.price = price;
            this.total = qty == null || price == null ? 0 : qty * price;
        }
    }

    public record DerivingRecord(Integer qty, Integer price, Integer total, MutablePoint at) {
        public DerivingRecord {
            total = qty == null || price == null ? 0 : qty * price;
        }
    }

    /** As Lombok's {@code @Value @Builder @Jacksonized} with {@code @Singular}. */
    @tools.jackson.databind.annotation.JsonDeserialize(builder = Built.Builder.class)
    @com.fasterxml.jackson.databind.annotation.JsonDeserialize(builder = Built.Builder.class)
    public static final class Built {
        public final String name;
        public final Point at;
        public final List<String> tags;
        final int count;

        private Built(Builder builder) {
            this.name = builder.name;
            this.at = builder.at;
            this.tags = List.copyOf(builder.tags);
            this.count = tags.size();
        }

        public static final class Builder {
            private final List<String> tags = new ArrayList<>();
            private String name;
            private Point at;

            public Builder withName(String value) {
                name = value;
                return this;
            }

            public Builder withAt(Point value) {
                at = value;
                return this;
            }

            public Builder withTags(List<String> more) {
                tags.addAll(more == null ? List.of() : more);
                return this;
            }

            public Built build() {
                return new Built(this);
            }
        }
    }

    public static class Accessors {
        private String text = "";
        private final List<String> notes = new ArrayList<>();
        private final Map<String, Point> filled = new TreeMap<>();

        @JsonMerge
        public Map<String, MutablePoint> merged;

        @JsonMerge
        public MutablePoint at;

        public Map<String, String> getSettings() {
            Map<String, String> settings = new LinkedHashMap<>();
            text.lines().forEach(line -> settings.put(line.substring(0, 1), line.substring(1)));
            return settings;
        }

        public void setSettings(Map<String, String> settings) {
            text = "";
            new TreeMap<>(settings == null ? Map.of() : settings).forEach((key, value) -> text += key + value + "\n");
        }

        public List<String> getNotes() {
            return List.copyOf(notes);
        }

        public void setNotes(List<String> more) {
            notes.addAll(more == null ? List.of() : more);
        }

        public Map<String, Point> getFilled() {
            return filled;
        }

        public void setFilled(Map<String, Point> entries) {
            filled.clear();
            filled.putAll(entries == null ? Map.of() : entries);
        }
    }

    public record Values(@JsonValue Map<String, Integer> entries) {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        public Values {}
    }

    @SuppressWarnings("ArrayRecordComponent") // It is compared field by field.
    public record Converting(int[] pair) {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        static Converting of(Point point) {
            return new Converting(new int[] {point.x() == null ? -1 : point.x(), point.y() == null ? -1 : point.y()});
        }

        @JsonValue
        Point point() {
            return new Point(pair[0] < 0 ? null : pair[0], pair[1] < 0 ? null : pair[1]);
        }
    }

    public record Whole(Values values, Converting at) {}

    public static class Lenient {
        @JsonAlias("title")
        public String name;

        @JsonFormat(with = JsonFormat.Feature.ACCEPT_CASE_INSENSITIVE_PROPERTIES)
        public MutablePoint at;

        @JsonIgnoreProperties("y")
        public MutablePoint part;
    }

    public static class Parent {
        public String name;

        @JsonManagedReference
        public Child child;
    }

    public static class Child {
        public String name;
        public Point at;

        @JsonBackReference
        public Parent parent;
    }

    @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "key")
    public static class Linked {
        public Integer key;
        public String name;
        public Linked next;
        public List<Linked> all;
    }

    @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "key")
    public record LinkedRecord(Integer key, String name, Point at) {}

    public record Node(Point at, Node next) {}
}
