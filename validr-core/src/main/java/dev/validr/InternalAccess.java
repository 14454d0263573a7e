package dev.validr;

import dev.validr.internal.Access;
import dev.validr.internal.checks.CheckContext;
import dev.validr.internal.engine.Engine;
import dev.validr.internal.engine.Patching;
import dev.validr.internal.message.ErrorData;
import dev.validr.internal.plan.Context;
import dev.validr.internal.plan.ModifierPlan;
import dev.validr.internal.plan.RulePlan;
import java.util.List;

/** Gives the internal packages access to the package-private parts of the public types. */
final class InternalAccess implements Access {
    @Override
    public <T> RulePlan<T> plan(Rule<T> rule) {
        return rule.plan;
    }

    @Override
    public <T> ModifierPlan<T> plan(Modifier<T> modifier) {
        return modifier.plan;
    }

    @Override
    public Engine engine(Validr validr) {
        return validr.engine;
    }

    @Override
    public Validr validr(Engine engine) {
        return new Validr(engine);
    }

    @Override
    public ValidationException withoutStackTrace(List<ValidationError> errors) {
        return new ValidationException(new ValidationResult.Invalid<>(errors));
    }

    @Override
    public CheckContext checking(Report report) {
        return report.checking;
    }

    @Override
    public Report report(CheckContext checking) {
        return new Report(checking);
    }

    @Override
    public ErrorData fault(ValidationError error) {
        return error.fault;
    }

    @Override
    public ValidationError error(ErrorData fault) {
        return new ValidationError(fault);
    }

    @Override
    public Context context(ValidationContext context) {
        return context.context;
    }

    @Override
    public <T> Patch<T> patch(Patching patching) {
        return new Patch<>(patching);
    }
}
