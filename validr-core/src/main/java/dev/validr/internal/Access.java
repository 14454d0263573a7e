package dev.validr.internal;

import dev.validr.Modifier;
import dev.validr.Patch;
import dev.validr.Report;
import dev.validr.Rule;
import dev.validr.ValidationContext;
import dev.validr.ValidationError;
import dev.validr.ValidationException;
import dev.validr.Validr;
import dev.validr.internal.checks.CheckContext;
import dev.validr.internal.engine.Engine;
import dev.validr.internal.engine.Patching;
import dev.validr.internal.message.ErrorData;
import dev.validr.internal.plan.Context;
import dev.validr.internal.plan.ModifierPlan;
import dev.validr.internal.plan.RulePlan;
import dev.validr.internal.reflect.Reflection;
import java.util.List;

/** The package-private parts of the public types. Java has no friend packages, and a public accessor would be API. */
public interface Access {
    Access TO = (Access) Reflection.create(Access.class, "dev.validr.InternalAccess");

    <T> RulePlan<T> plan(Rule<T> rule);

    <T> ModifierPlan<T> plan(Modifier<T> modifier);

    Engine engine(Validr validr);

    Validr validr(Engine engine);

    ValidationException withoutStackTrace(List<ValidationError> errors);

    CheckContext checking(Report report);

    Report report(CheckContext checking);

    ErrorData fault(ValidationError error);

    ValidationError error(ErrorData fault);

    Context context(ValidationContext context);

    <T> Patch<T> patch(Patching patching);
}
