package dev.validr.benchmarks;

import java.util.List;

final class WithAvaje implements Contender {
    private final io.avaje.validation.Validator validator =
            io.avaje.validation.Validator.builder().build();

    @Override
    public List<Found> errors(Object payload) {
        return Contender.render(validator.check(payload), error -> new Found(error.path(), error.message()));
    }
}
