package v0_2;

import dev.validr.Patch;
import dev.validr.Rule;
import dev.validr.Rules;
import dev.validr.Validation;
import dev.validr.ValidationResult;
import dev.validr.spring.Bodies;
import dev.validr.spring.LiveValidation;
import dev.validr.spring.ReactiveBodies;
import dev.validr.spring.ReactiveErrorResponder;
import dev.validr.spring.Uploads;
import java.util.List;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.http.ResponseEntity;
import org.springframework.validation.BindingResult;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** The handlers that both stacks have, and then those of each. */
final class Routes {
    private Routes() {}

    @EnableAutoConfiguration
    @RestController
    static class OnBoth {
        @PostMapping("/pets")
        @LiveValidation
        String create(@RequestBody @Validated({Pet.Create.class, Pet.OverHttp.class}) Pet pet) {
            return pet.toString();
        }

        @PostMapping("/patch")
        Mono<String> patch(@RequestBody Patch<Pet> patch) {
            return Mono.fromCompletionStage(patch.applyToAsync(new Pet(1L, "Tom", "DE", 3, null)))
                    .map(result -> result.orThrow() + " " + patch.has(Pet::age));
        }

        @PostMapping("/errors")
        String errors(@RequestBody Pet pet, BindingResult errors) {
            return errors.getFieldErrors().stream()
                    .map(error -> error.getField() + " " + error.getCode())
                    .toList()
                    .toString();
        }

        @PostMapping("/form")
        String form(Pet pet) {
            return pet.toString();
        }
    }

    @RestController
    static class OnMvc {
        public record Photo(MultipartFile file) implements Validation<Photo> {
            @Override
            public List<Rule<Photo>> rules() {
                return List.of(Rules.field(
                        Photo::file, Uploads.maxFileSize(9), Uploads.fileType("image/*"), Uploads.maxPixels(9, 9)));
            }
        }

        @PostMapping("/own")
        String photo(Photo photo) {
            return photo.toString();
        }

        @Bean
        RouterFunction<ServerResponse> functional() {
            return RouterFunctions.route()
                    .POST(
                            "/functional",
                            request -> ServerResponse.ok()
                                    .body(Bodies.read(request, Pet.class).toString()))
                    .build();
        }
    }

    @RestController
    static class OnWebFlux {
        @PostMapping("/own")
        Mono<String> stream(@RequestBody Flux<ValidationResult<Pet>> pets) {
            return pets.map(ValidationResult::errors).collectList().map(String::valueOf);
        }

        @Bean
        org.springframework.web.reactive.function.server.RouterFunction<?> functional() {
            return org.springframework.web.reactive.function.server.RouterFunctions.route()
                    .POST(
                            "/functional",
                            request -> ReactiveBodies.read(request, Pet.class)
                                    .flatMap(pet -> org.springframework.web.reactive.function.server.ServerResponse.ok()
                                            .bodyValue(pet.toString())))
                    .build();
        }

        @Bean
        ReactiveErrorResponder responder() {
            return (errors, exchange) -> ResponseEntity.status(409).body(errors);
        }
    }
}
