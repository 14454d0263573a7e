package v0_2;

import static dev.validr.Checks.*;
import static dev.validr.Modifiers.*;
import static dev.validr.Rules.*;

import dev.validr.Modifier;
import dev.validr.Modifiers;
import dev.validr.Rule;
import dev.validr.Rules;
import dev.validr.Unvalidated;
import dev.validr.Validation;
import dev.validr.formats.Formats;
import dev.validr.spring.RequestInfo;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** A payload that uses the rules and modifiers that 0.2.0 added. */
public record Pet(
        Long id,
        String name,
        String country,
        Integer age,
        @Unvalidated Pet parent) implements Validation<Pet> {
    /** The scenario of a new pet. */
    public interface Create {}

    /** The scenario in which the request counts. */
    public interface OverHttp {}

    @Override
    public List<Modifier<Pet>> modifiers() {
        return List.of(modify(Pet::name, trim()), Modifiers.on(Create.class, defaultTo(Pet::age, 0)));
    }

    @Override
    public List<Rule<Pet>> rules() {
        return List.of(
                field(Pet::name, required()),
                field(Pet::country, Formats.country()),
                Rules.on(Create.class, field(Pet::id, absent())),
                Rules.on(
                        OverHttp.class,
                        given(
                                RequestInfo.class,
                                request -> field(
                                        Pet::age, max(request.method().name().length())))),
                async(Pet::name, "taken", name -> CompletableFuture.supplyAsync(() -> !name.equals("Rex"))));
    }
}
