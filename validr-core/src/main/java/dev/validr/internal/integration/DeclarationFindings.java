package dev.validr.internal.integration;

import dev.validr.internal.engine.verify.DeclarationVerifier;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The mistakes found so far in the declarations of payloads. Each class is looked at once. */
public final class DeclarationFindings {
    private final DeclarationVerifier audit;

    DeclarationFindings(DeclarationVerifier audit) {
        this.audit = audit;
    }

    /** Looks at a type and all that it can hold, given the subtypes that a mapper knows for each class. */
    public void lookAt(Type payload, Function<Class<?>, List<Class<?>>> subtypes) {
        audit.lookAt(payload, subtypes);
    }

    public void addMistake(String mistake) {
        audit.addMistake(mistake);
    }

    /** The application's classes that were looked at. */
    public Set<Class<?>> classes() {
        return audit.classes();
    }

    /** Each type that a {@code given} rule asks for, with the classes that have such a rule. */
    public Map<Class<?>, Set<Class<?>>> givenTypes() {
        return audit.givenTypes();
    }

    /** The fields, by their Java names, that a request must always send for a class that was looked at. */
    public List<String> requiredFields(Class<?> type) {
        return audit.requiredFields(type);
    }

    /** What is certain to fail. */
    public List<String> mistakes() {
        return audit.mistakes();
    }

    /** What is likely to be an oversight. */
    public List<String> warnings() {
        return audit.warnings();
    }

    /** Throws an {@link IllegalStateException} that lists the mistakes, if there are any. */
    public void throwMistakes() {
        audit.throwMistakes();
    }
}
