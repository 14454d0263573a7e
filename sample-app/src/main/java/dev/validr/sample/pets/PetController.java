package dev.validr.sample.pets;

import dev.validr.Patch;
import java.io.IOException;
import org.springframework.http.HttpStatus;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@RestController
@RequestMapping("/pets")
class PetController {
    private final Pets pets;

    PetController(Pets pets) {
        this.pets = pets;
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    Pet add(@RequestBody @Validated(Pet.Create.class) Pet pet) {
        return pets.save(pet);
    }

    @GetMapping("/{id}")
    Pet get(@PathVariable long id) {
        return pets.findById(id).orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
    }

    @PutMapping("/{id}")
    Pet replace(@PathVariable long id, @RequestBody Pet pet) {
        pet.keepIdAndPhotoOf(get(id));
        return pets.save(pet);
    }

    /** Without {@code only}, a client could patch every field that a POST can set, including the date of birth. */
    @PatchMapping("/{id}")
    Pet update(@PathVariable long id, @RequestBody Patch<Pet> patch) {
        return pets.save(patch.only(Pet::getName, Pet::getChip).applyTo(get(id)).orThrow());
    }

    @PostMapping("/{id}/photo")
    Pet uploadPhoto(@PathVariable long id, Photo photo) throws IOException {
        Pet pet = get(id);
        pet.attachPhoto(photo.file().getBytes());
        return pets.save(pet);
    }
}
