package dev.validr.benchmarks;

import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Future;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;

/** The same payloads for the peers. The annotation on each type is what avaje's generator looks for. */
public final class Annotated {
    private Annotated() {}

    @Valid
    public record SignUp(
            @NotBlank @Size(min = 2, max = 50) String name,
            @NotBlank @Email String email,
            @NotBlank @Size(min = 3, max = 20) String username,
            @Size(max = 50) String city,
            @Min(18) @Max(130) Integer age,
            @NotBlank @Size(min = 12) String password,
            String passwordConfirm,
            @NotNull @AssertTrue Boolean terms) {
        @AssertTrue
        public boolean isPasswordConfirmed() {
            return Objects.equals(password, passwordConfirm);
        }
    }

    @Valid
    public record Order(
            @NotBlank @Size(max = 20) String reference,
            @NotEmpty List<@Valid Line> lines) {}

    @Valid
    public record Line(
            @NotBlank @Size(min = 3, max = 20) String sku,
            @NotNull @Min(1) @Max(99) Integer quantity,
            @NotNull @Min(0) BigDecimal price) {}

    @Valid
    public record Team(
            @NotBlank @Size(max = 50) String name, @NotEmpty List<@Valid Member> members) {}

    @Valid
    public record Member(
            @NotBlank @Size(min = 2, max = 50) String name,
            @NotNull @Valid Home home) {}

    @Valid
    public record Home(
            @NotBlank @Size(max = 80) String street,
            @NotBlank @Size(min = 4, max = 10) String zip) {}

    @Valid
    public record Article(
            @NotBlank @Size(max = 100) String title,
            @Size(max = 10) List<@NotBlank @Size(min = 2, max = 20) String> tags) {}

    @Valid
    public record Login(
            @NotBlank @Email String user, @NotBlank String password) {}

    @Valid
    public record Comment(
            @Size(max = 500) String text,
            @NotNull @Min(1) @Max(5) Integer stars) {}

    @Valid
    public record Booking(@Future LocalDate day, @Positive Long seats) {}

    @Valid
    public record Coupon(
            @jakarta.validation.constraints.Pattern(regexp = "[A-Z]+")
            String code,

            @Min(0) BigDecimal amount) {}
}
