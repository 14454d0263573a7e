package dev.validr.sample.pets;

import static dev.validr.Checks.length;
import static dev.validr.Checks.maxLength;
import static dev.validr.Checks.numeric;
import static dev.validr.Checks.pastOrPresent;
import static dev.validr.Checks.required;
import static dev.validr.Modifiers.blankToNull;
import static dev.validr.Modifiers.capitalizeWords;
import static dev.validr.Modifiers.modify;
import static dev.validr.Modifiers.on;
import static dev.validr.Modifiers.trim;
import static dev.validr.Rules.field;
import static dev.validr.Rules.on;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.validr.Modifier;
import dev.validr.Rule;
import dev.validr.Validation;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A JPA entity that is also used as the request body. */
@Entity
public class Pet implements Validation<Pet> {
    /** The scenario for adding a pet, in which the date of birth is required. */
    public interface Create {}

    @Id
    @GeneratedValue
    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    private @Nullable Long id;

    @JsonProperty
    private @Nullable String name;

    @JsonProperty
    private @Nullable String chip;

    @JsonProperty
    private @Nullable LocalDate born;

    @JsonIgnore
    @Column(length = Photo.MAX_BYTES)
    private byte @Nullable [] photo;

    static Pet of(String name, LocalDate born) {
        Pet pet = new Pet();
        pet.name = name;
        pet.born = born;
        return pet;
    }

    public @Nullable Long getId() {
        return id;
    }

    public @Nullable String getName() {
        return name;
    }

    public @Nullable String getChip() {
        return chip;
    }

    public @Nullable LocalDate getBorn() {
        return born;
    }

    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public int getPhotoBytes() {
        return photo == null ? 0 : photo.length;
    }

    void keepIdAndPhotoOf(Pet stored) {
        id = stored.id;
        photo = stored.photo;
    }

    void attachPhoto(byte[] picture) {
        photo = picture;
    }

    @Override
    public List<Modifier<Pet>> modifiers() {
        return List.of(modify(Pet::getName, trim(), capitalizeWords()), modify(Pet::getChip, trim(), blankToNull()));
    }

    @Override
    public List<Rule<Pet>> rules() {
        return List.of(
                field(Pet::getName, required(), maxLength(30)),
                field(Pet::getChip, numeric(), length(15)),
                field(Pet::getBorn, pastOrPresent()),
                on(Create.class, field(Pet::getBorn, required())));
    }
}
