package dev.validr.spring.real;

import dev.validr.spring.LiveValidation;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.http.ResponseEntity;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.validation.Validator;
import org.springframework.validation.annotation.Validated;
import org.springframework.validation.method.MethodValidationResult;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.bind.support.WebExchangeBindException;
import org.springframework.web.server.ResponseStatusException;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** An application that was written for Bean Validation. None of its payloads has rules of validr's. */
@RestController
class JakartaApp {
    interface Strict {}

    public record Line(@NotBlank String skuCode, @Min(1) Integer count) {}

    public record Order(
            @NotBlank @Pattern(regexp = "[a-z]*") @Pattern(regexp = ".{0,5}")
            String firstName,

            @NotNull(groups = Strict.class) Integer age,
            List<@Valid Line> orderLines,
            Map<String, @Valid Line> byName,
            Line unmarked) {
        @AssertTrue
        public boolean isPossible() {
            return age == null || age < 200;
        }
    }

    public static class Owner {
        @NotBlank
        private String lastName = "Stored";

        @Min(18)
        private int age = 20;

        public String getLastName() {
            return lastName;
        }

        public void setLastName(String lastName) {
            this.lastName = lastName;
        }

        public int getAge() {
            return age;
        }

        public void setAge(int age) {
            this.age = age;
        }

        @Override
        public String toString() {
            return lastName + " " + age;
        }
    }

    @Value("${limits-fields:false}")
    boolean limitsFields;

    final Owner stored = new Owner();

    @ModelAttribute("stored")
    Owner stored() {
        return stored;
    }

    @InitBinder("line")
    void addValidator(WebDataBinder binder) {
        binder.addValidators(Validator.forInstanceOf(Line.class, (Line line, Errors errors) -> {
            if ("gone".equals(line.skuCode())) {
                errors.rejectValue("skuCode", "soldOut", new Object[] {1}, "is sold out");
                errors.reject("closed", "the shop is closed");
            }
        }));
    }

    /** It relies on being shown the stored object itself, and writes to it. */
    @InitBinder("stored")
    void addNormalizer(WebDataBinder binder) {
        binder.addValidators(Validator.forInstanceOf(Owner.class, (Owner owner, Errors errors) -> {
            owner.setLastName(owner.getLastName().strip());
            if (owner != stored) {
                errors.reject("duplicate");
            }
        }));
    }

    /** Spring calls this without a target for a new form, so the condition never holds. */
    @InitBinder("owner")
    void limitFields(WebDataBinder binder) {
        if (binder.getTarget() instanceof Owner && limitsFields) {
            binder.setAllowedFields("lastName");
        }
    }

    public record Age(@NotBlank String name, Integer years) {
        public Age {
            Objects.requireNonNull(years);
        }
    }

    @PostMapping("/ages")
    String age(@Valid Age age, BindingResult errors) {
        return age.name();
    }

    public static class NoMoney extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    public record Price(String amount) {
        public Price {
            if ("free".equals(amount)) {
                throw new NoMoney();
            }
        }
    }

    @ExceptionHandler(NoMoney.class)
    ResponseEntity<String> noMoney() {
        return ResponseEntity.status(409).body("no money");
    }

    @PostMapping("/prices")
    String price(@Valid @RequestBody Price price) {
        return price.amount();
    }

    @PostMapping("/parts")
    String part(@Valid @RequestPart("meta") Line line) {
        return line.toString();
    }

    @PostMapping("/lines/{id}/result")
    String lineWithResult(@PathVariable @Min(1) int id, @Valid @RequestBody Line line, BindingResult errors) {
        return show(errors);
    }

    @Validated
    @RestController
    static class Proxied {
        @PostMapping("/proxied")
        String line(@Valid @RequestBody Line line, BindingResult errors) {
            return show(errors);
        }
    }

    @LiveValidation
    @PostMapping("/orders")
    String order(@Valid @RequestBody Order order) {
        return order.toString();
    }

    @PostMapping("/strict")
    String strict(@Validated(Strict.class) @RequestBody Order order) {
        return order.toString();
    }

    @PostMapping("/unmarked")
    String unmarked(@RequestBody Order order) {
        return order.toString();
    }

    @PostMapping("/optional")
    String optional(@Valid @RequestBody(required = false) Line line) {
        return "" + line;
    }

    @PostMapping("/lines/{id}")
    String line(@PathVariable @Min(1) int id, @Valid @RequestBody Line line) {
        return line.toString();
    }

    @PostMapping("/list")
    String list(@RequestBody @Size(max = 2) List<@Valid Line> lines) {
        return lines.toString();
    }

    @PostMapping("/list/result")
    String listWithResult(@RequestBody List<@Valid Line> lines, BindingResult errors) {
        return show(errors.getAllErrors());
    }

    @PostMapping("/set")
    String set(@Validated @RequestBody Set<Line> lines) {
        return lines.toString();
    }

    @PostMapping("/text")
    String text(@Valid @RequestBody String text) {
        return text;
    }

    @GetMapping("/search")
    String search(@Valid Line query, @Valid Owner owner) {
        return query + " " + owner;
    }

    @PostMapping("/owners")
    String owner(@Valid Owner owner) {
        return owner.toString();
    }

    @PostMapping("/owners/page")
    String page(@Valid Owner owner, BindingResult errors) {
        return owner + " " + show(errors);
    }

    @PostMapping("/stored/{id}")
    String edit(@PathVariable @Min(1) int id, @Valid @ModelAttribute("stored") Owner owner) {
        return owner.toString();
    }

    @RestController
    static class Reactive {
        @PostMapping("/mono")
        Mono<String> mono(@Valid @RequestBody Mono<Line> line) {
            return line.map(Line::toString)
                    .onErrorResume(WebExchangeBindException.class, e -> Mono.just("own " + show(e)));
        }

        @PostMapping("/mono/{id}")
        Mono<String> monoBesideConstraint(@PathVariable @Min(1) int id, @Valid @RequestBody Mono<Line> line) {
            return line.map(Line::toString);
        }

        @PostMapping("/flux")
        Mono<String> flux(@Valid @RequestBody Flux<Line> lines) {
            return lines.count().map(String::valueOf);
        }
    }

    /** Shows all that an exception handler could build its answer from. */
    @RestControllerAdvice
    static class Answers {
        @ExceptionHandler
        ResponseEntity<String> answer(Exception thrown) {
            String details = "";
            if (thrown instanceof BindingResult errors) {
                details = show(errors);
            } else if (thrown instanceof MethodValidationResult result) {
                details = show(result.getAllErrors());
            } else if (thrown instanceof ResponseStatusException refusal) {
                details = refusal.getStatusCode().value() + " " + refusal.getReason() + ": "
                        + refusal.getBody().getDetail();
            } else if (!(thrown instanceof NullPointerException)) {
                details = thrown.getMessage();
            }
            return ResponseEntity.badRequest().body(thrown.getClass().getSimpleName() + " " + details);
        }
    }

    static String show(BindingResult errors) {
        return errors.getObjectName() + " " + errors.getTarget() + " " + show(errors.getAllErrors());
    }

    /** Bean Validation's own order differs from call to call. */
    private static String show(List<? extends MessageSourceResolvable> errors) {
        return errors.stream()
                .map(error -> (error instanceof FieldError field
                                ? field.getField() + "=" + field.getRejectedValue() + " " + field.isBindingFailure()
                                : error instanceof ObjectError)
                        + " " + List.of(error.getCodes()) + " " + error.getDefaultMessage() + " "
                        + (error.getArguments() == null ? 0 : error.getArguments().length))
                .sorted()
                .collect(Collectors.joining("; "));
    }
}
