package example;

import static dev.validr.Checks.minLength;
import static dev.validr.Checks.required;
import static dev.validr.Modifiers.modify;
import static dev.validr.Modifiers.trim;
import static dev.validr.Rules.async;
import static dev.validr.Rules.field;
import static dev.validr.Rules.given;
import static dev.validr.Rules.on;

import dev.validr.Modifier;
import dev.validr.Rule;
import dev.validr.Validation;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Each cleaning adds a mark, so that a test sees how often the modifiers ran. */
public record Note(String text) implements Validation<Note>, Serializable {
    public interface Publishing {}

    /** A bean that the rules ask. Its answer comes from another thread. */
    public static class Archive {
        CompletableFuture<Boolean> isNew(String text) {
            return CompletableFuture.supplyAsync(() -> !text.startsWith("old"));
        }
    }

    @Override
    public List<Modifier<Note>> modifiers() {
        return List.of(modify(Note::text, trim(), text -> text + "!"));
    }

    @Override
    public List<Rule<Note>> rules() {
        return List.of(
                field(Note::text, required(), minLength(3)),
                on(Publishing.class, field(Note::text, minLength(10))),
                given(Archive.class, archive -> async(Note::text, "taken", archive::isNew)));
    }
}
