package dev.validr.jackson;

import static dev.validr.Checks.required;
import static dev.validr.Rules.field;
import static dev.validr.jackson.Jackson.row;
import static dev.validr.jackson.Jackson.table;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.validr.Rule;
import dev.validr.Validation;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** An entity that is sent with nothing but its id, under an association that does not cascade, is not validated. */
class ReferencesTest {
    public abstract static class Named implements Validation<Named> {
        public String name;
        public String note;

        @Override
        public List<Rule<Named>> rules() {
            return List.of(field("name", named -> named.name, required()));
        }
    }

    @Entity
    public static class Team extends Named {
        @Id
        public Long id;
    }

    @Entity
    public static class Tag extends Named {
        @Id
        @JsonProperty("key")
        public UUID id = UUID.randomUUID();
    }

    @Entity
    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "t", defaultImpl = Dog.class)
    @JsonSubTypes(@JsonSubTypes.Type(value = Dog.class, name = "dog"))
    public abstract static class Pet extends Named {
        @Id
        public Long id;
    }

    @Entity
    public static class Dog extends Pet {}

    @Entity
    public static class Member {
        @Id
        public Long id;

        public Integer age;

        @ManyToOne
        public Team team;

        @ManyToOne(cascade = CascadeType.ALL)
        public Team own;

        @ManyToMany
        public List<Tag> tags;

        @ManyToOne
        public Pet pet;
    }

    @TestFactory
    Stream<DynamicTest> onlyAnIdAloneIsAReference() {
        String key = "'key':'00000000-0000-0000-0000-000000000001'";
        return table(
                row(Member.class, "{'team':{'id':2}}", ""),
                row(Member.class, "{'team':{'id':2},'age':'x'}", "/age type"),
                row(Member.class, "{'team':{'id':2,'name':null}}", "/team/name required"),
                row(Member.class, "{'team':{'note':'','id':2}}", "/team/name required"),
                row(Member.class, "{'team':{'id':null}}", "/team/name required"),
                row(Member.class, "{'team':{}}", "/team/name required"),
                row(Member.class, "{'own':{'id':2}}", "/own/name required"),
                row(Team.class, "{'id':2}", "/name required"),
                row(
                        Member.class,
                        "{'tags':[{" + key + "},{'note':''},{}]}",
                        "/tags/1/name required, /tags/2/name required"),
                row(Member.class, "{'pet':{'t':'dog','id':2}}", ""),
                row(Member.class, "{'pet':{'id':2,'t':'dog'}}", ""),
                row(Member.class, "{'pet':{'id':2}}", ""),
                row(Member.class, "{'pet':{'id':2,'note':''}}", "/pet/name required"),
                row(Member.class, "{'pet':{'note':'','id':2}}", "/pet/name required"),
                row(Member.class, "{'pet':{'id':2,'t':'dog','note':''}}", "/pet/name required"),
                row(Member.class, "{'pet':{'t':'dog','id':2,'note':''}}", "/pet/name required"));
    }
}
