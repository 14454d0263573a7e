package dev.validr.benchmarks;

import java.util.List;

final class WithHibernate implements Contender {
    private final jakarta.validation.Validator validator =
            jakarta.validation.Validation.buildDefaultValidatorFactory().getValidator();

    @Override
    public List<Found> errors(Object payload) {
        return Contender.render(
                validator.validate(payload),
                error -> new Found(error.getPropertyPath().toString(), error.getMessage()));
    }
}
