package dev.validr.spring.real;

import static dev.validr.Modifiers.keepWhere;
import static dev.validr.Modifiers.modify;
import static dev.validr.Modifiers.modifyEach;
import static dev.validr.Modifiers.trim;
import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.Modifier;
import dev.validr.Validation;
import jakarta.persistence.CascadeType;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.hibernate.SessionFactory;
import org.hibernate.annotations.SortNatural;
import org.hibernate.cfg.Configuration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Cleaning an entity that Hibernate manages keeps Hibernate's own collections in it. */
class ManagedCollectionsTest {
    @Entity(name = "Alias")
    public static class Alias implements Validation<Alias> {
        @Id
        long id;

        String text;

        Alias() {}

        Alias(long id, String text) {
            this.id = id;
            this.text = text;
        }

        public String getText() {
            return text;
        }

        @Override
        public List<Modifier<Alias>> modifiers() {
            return List.of(modify(Alias::getText, trim()));
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Alias alias && Objects.equals(text, alias.text);
        }

        @Override
        public int hashCode() {
            return Objects.hashCode(text);
        }
    }

    @Entity(name = "Mailbox")
    public static class Mailbox implements Validation<Mailbox> {
        @Id
        long id;

        @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true)
        @JoinColumn(name = "in_set")
        Set<Alias> unique = new HashSet<>();

        @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true)
        @JoinColumn(name = "in_list")
        List<Alias> listed = new ArrayList<>();

        @ElementCollection
        @SortNatural
        SortedSet<String> labels = new TreeSet<>();

        public List<Alias> getListed() {
            return listed;
        }

        public void setListed(List<Alias> listed) {
            this.listed = listed;
        }

        public SortedSet<String> getLabels() {
            return labels;
        }

        @Override
        public List<Modifier<Mailbox>> modifiers() {
            return List.of(
                    modify(Mailbox::getListed, keepWhere(alias -> !alias.text.equals("drop"))),
                    modifyEach(Mailbox::getLabels, trim()));
        }
    }

    private static SessionFactory sessions;

    @BeforeAll
    static void connect() {
        sessions = new Configuration()
                .setProperty("hibernate.connection.url", "jdbc:h2:mem:managed")
                .setProperty("hibernate.hbm2ddl.auto", "create-drop")
                .setProperty("jakarta.persistence.validation.mode", "none")
                .addAnnotatedClass(Alias.class)
                .addAnnotatedClass(Mailbox.class)
                .buildSessionFactory();
    }

    @AfterAll
    static void close() {
        sessions.close();
    }

    /** Stores a mailbox, edits and cleans it in a second transaction, and looks at it in a third. */
    private static void storeEditAndExpect(
            long id, Consumer<Mailbox> stored, Consumer<Mailbox> edit, Consumer<Mailbox> expected) {
        sessions.inTransaction(session -> {
            Mailbox mailbox = new Mailbox();
            mailbox.id = id;
            stored.accept(mailbox);
            session.persist(mailbox);
        });
        sessions.inTransaction(session -> {
            Mailbox mailbox = session.find(Mailbox.class, id);
            edit.accept(mailbox);
            expected.accept(mailbox.validate().orThrow());
        });
        sessions.inTransaction(session -> expected.accept(session.find(Mailbox.class, id)));
    }

    @Test
    void aSetIsRehashedAndKeepsTheStoredOneOfTwoEqualElements() {
        storeEditAndExpect(
                1,
                mailbox -> mailbox.unique.add(new Alias(10, "a")),
                mailbox -> mailbox.unique.addAll(List.of(new Alias(11, " a"), new Alias(12, " b"))),
                mailbox -> {
                    assertThat(mailbox.unique).map(alias -> alias.id).containsExactlyInAnyOrder(10L, 12L);
                    assertThat(mailbox.unique.stream().allMatch(mailbox.unique::contains))
                            .isTrue();
                });
    }

    @Test
    void aListWithOrphanRemovalLosesOnlyWhatAStepRemoves() {
        storeEditAndExpect(
                2,
                mailbox -> mailbox.listed.addAll(List.of(new Alias(20, "keep"), new Alias(21, "other"))),
                mailbox -> mailbox.listed.forEach(alias -> alias.text = alias.id == 21 ? "drop" : alias.text),
                mailbox -> assertThat(mailbox.listed).map(alias -> alias.id).containsExactly(20L));
    }

    @Test
    void aSortedSetGetsItsCleanedElements() {
        storeEditAndExpect(
                3,
                mailbox -> mailbox.labels.add("a"),
                mailbox -> mailbox.labels.add(" b"),
                mailbox -> assertThat(mailbox.labels).containsExactly("a", "b"));
    }
}
