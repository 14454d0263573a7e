package dev.validr.spring.internal.answer;

import dev.validr.internal.integration.CoreEngine;

/** The settings that the adapters need, which is known before the engine is. */
public record Settings(
        int status,
        boolean byField,
        boolean throwsSpring,
        boolean includesSpring,
        boolean fullMessages,
        boolean includesJakarta,
        boolean failsAtStartup) {
    public static final Settings DEFAULT = new Settings(422, false, false, false, false, false, false);

    public ErrorResponses responses(CoreEngine engine) {
        return new ErrorResponses(engine, status, byField, throwsSpring, includesSpring, fullMessages);
    }
}
