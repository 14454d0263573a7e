package dev.validr.spring.real;

import static dev.validr.Checks.inOrder;
import static dev.validr.Checks.maxLength;
import static dev.validr.Checks.required;
import static dev.validr.Modifiers.modify;
import static dev.validr.Modifiers.on;
import static dev.validr.Modifiers.trim;
import static dev.validr.Rules.async;
import static dev.validr.Rules.equalTo;
import static dev.validr.Rules.field;
import static dev.validr.Rules.given;
import static dev.validr.Rules.on;
import static dev.validr.spring.Uploads.*;

import com.fasterxml.jackson.annotation.JsonView;
import dev.validr.Check;
import dev.validr.Modifier;
import dev.validr.Patch;
import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.ValidationError;
import dev.validr.ValidationException;
import dev.validr.ValidationResult;
import dev.validr.Validator;
import dev.validr.spring.LiveValidation;
import dev.validr.spring.RequestInfo;
import dev.validr.spring.app.Payloads;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpEntity;
import org.springframework.http.ResponseEntity;
import org.springframework.validation.BindingResult;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** One controller for both stacks. */
@RestController
class Shop {
    static final AtomicInteger HANDLED = new AtomicInteger();
    static final List<String> ASKED = new CopyOnWriteArrayList<>();

    static final Check<Object> PHOTO = inOrder(required(), maxFileSize(2000), fileType("image/*"), maxPixels(100, 50));

    interface Create {}

    static final class Draft {}

    public record Item(Long id, String sku) implements Validation<Item> {
        @Override
        public List<Rule<Item>> rules() {
            return List.of(field(Item::sku, required()), on(Create.class, field(Item::id, required())));
        }
    }

    public record Account(
            @JsonView(Create.class) String userName,
            String email,
            String again,
            @NotBlank(groups = Create.class) String plan,
            List<Item> items,
            Item best)
            implements Validation<Account> {
        @Override
        public List<Modifier<Account>> modifiers() {
            return List.of(modify(Account::userName, trim()));
        }

        @Override
        public List<Rule<Account>> rules() {
            return List.of(
                    field(Account::userName, required()),
                    equalTo(Account::again, Account::email),
                    on(Draft.class, field(Account::userName, maxLength(1))));
        }
    }

    public record Query(Integer size, boolean exact, String text) implements Validation<Query> {
        @Override
        public List<Rule<Query>> rules() {
            return List.of(field(Query::text, required()));
        }
    }

    /** An email must be free, unless it belongs to the account in the path. */
    @Bean
    static Validator<Account> freeEmails() {
        return Validator.of(Account.class)
                .rules(given(
                        RequestInfo.class,
                        request -> async(
                                Account::email,
                                "taken",
                                email -> CompletableFuture.supplyAsync(() -> {
                                    ASKED.add(email);
                                    return !email.equals("ann")
                                            || request.pathVariable("id").equals(Optional.of("1"));
                                }))));
    }

    @PostMapping({"/accounts", "/accounts/{id}"})
    @LiveValidation
    String save(@RequestBody Account account) {
        HANDLED.incrementAndGet();
        return account.userName();
    }

    @PostMapping("/create")
    String create(@RequestBody @Validated(Create.class) Account account) {
        HANDLED.incrementAndGet();
        return account.userName();
    }

    @PostMapping("/draft")
    @Validated(Draft.class)
    String draft(@RequestBody Account account) {
        return account.userName();
    }

    @PatchMapping("/accounts/{id}")
    String patch(@RequestBody Patch<Account> patch) {
        Account patched = patch.applyTo(new Account("old", null, null, "p", null, new Item(1L, "s")))
                .orThrow();
        return patched.userName() + " " + patched.plan() + " " + patched.best() + " " + patch.has(Account::plan);
    }

    @PatchMapping("/with-jakarta/{plan}")
    String withJakarta(@PathVariable String plan, @RequestBody @Validated(Create.class) Patch<Account> patch) {
        return patch.applyTo(new Account("old", null, null, plan.equals("none") ? null : plan, null, null))
                .orThrow()
                .userName();
    }

    @PatchMapping("/viewed")
    String viewed(@RequestBody @JsonView(Draft.class) Patch<Account> patch) {
        return patch.applyTo(new Account("old", null, null, "p", null, null))
                .orThrow()
                .userName();
    }

    @PatchMapping("/live-patch")
    @LiveValidation
    void livePatch(@RequestBody Patch<Account> patch) {
        HANDLED.incrementAndGet();
    }

    @PostMapping("/names")
    String names(@RequestBody List<Name> names) {
        return names.toString();
    }

    @PostMapping("/result")
    @LiveValidation
    String result(@RequestBody ValidationResult<Name> result) {
        HANDLED.incrementAndGet();
        return result.errors().toString();
    }

    @PostMapping("/entity")
    String entity(HttpEntity<Name> entity) {
        return entity.getBody().text();
    }

    @PostMapping("/optional")
    String optional(@RequestBody(required = false) Name name) {
        return String.valueOf(name);
    }

    @PostMapping("/part")
    String part(@RequestPart Name name) {
        return name.text();
    }

    @PostMapping("/pages/{page}")
    String pages(@PathVariable Payloads.Page page, @RequestBody Name name) {
        return page.value() + name.text();
    }

    @RequestMapping("/query")
    String query(Query query) {
        return query.toString();
    }

    @PostMapping("/errors")
    String errors(Query query, BindingResult errors) {
        return errors.getFieldErrors().stream()
                .map(error -> error.getField() + " " + error.getCode())
                .toList()
                .toString();
    }

    @GetMapping("/plain")
    String plain(@RequestParam @Min(1) int n) {
        return "ok";
    }

    @PostMapping("/thrown")
    String thrown() {
        throw new ValidationException(ValidationError.of(Account::userName, "taken"));
    }

    @RestControllerAdvice
    static class CatchAll {
        @ExceptionHandler
        ResponseEntity<String> anything(Exception thrown) {
            return ResponseEntity.status(
                            thrown instanceof ErrorResponse known
                                    ? known.getStatusCode().value()
                                    : 500)
                    .body("caught");
        }
    }
}
