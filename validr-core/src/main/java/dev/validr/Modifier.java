package dev.validr;

import dev.validr.internal.plan.ModifierPlan;

/**
 * A change that is made to a payload before it is validated, such as trimming a field. Modifiers are immutable; create
 * them with {@link Modifiers}.
 *
 * @param <T> the payload type
 */
public class Modifier<T> {
    final ModifierPlan<T> plan;

    Modifier(ModifierPlan<T> plan) {
        this.plan = plan;
    }
}
