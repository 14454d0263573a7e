package dev.validr.internal.engine;

import dev.validr.internal.engine.errors.ErrorList;
import dev.validr.internal.engine.errors.PendingLookup;
import dev.validr.internal.message.JavaPath;
import dev.validr.internal.message.Paths;
import dev.validr.internal.value.Text;
import dev.validr.spi.Segment;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** Logs the {@code logOnly} errors of one validation, and tells a listener of all its errors. */
record ErrorReporter(
        @Nullable ErrorListener listener,
        ErrorList errors,
        Type type,
        @Nullable Object value) {

    void report() {
        if (listener != null) {
            errors.forEach((path, code) -> report(path, code, true));
        }
        if (errors.hasLogOnly()) {
            // As with any rule, an exception may only follow from a field for which the payload is refused anyway.
            errors.logOnly().forEach((path, code) -> {
                if (errors.isEmpty() || !code.equals(ErrorList.EXCEPTION)) {
                    report(path, code, false);
                }
            });
        }
    }

    /** A {@code logOnly} lookup as one that always passes, and that reports what the real answer was. */
    PendingLookup passing(PendingLookup lookup) {
        List<Segment> path = lookup.place().path();
        return new PendingLookup(
                lookup.place(),
                lookup.error(),
                () -> start(lookup).handle((holds, failure) -> {
                    if (failure != null) {
                        ErrorList.logException(failure);
                    }
                    if (holds == null || !holds) {
                        report(
                                path,
                                holds == null
                                        ? ErrorList.EXCEPTION
                                        : lookup.error().code(),
                                false);
                    }
                    return true;
                }));
    }

    private static CompletionStage<Boolean> start(PendingLookup lookup) {
        try {
            return lookup.ask().get().thenApply(holds -> holds);
        } catch (RuntimeException e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    private void report(List<Segment> path, String code, boolean refused) {
        List<Segment> fields =
                fieldsOf(JavaPath.of(path, errors.names(), type, value).steps());
        Class<?> payload = fields.isEmpty()
                ? JavaPath.classesIn(type).findFirst().orElse(Object.class)
                : ((Segment.Field) fields.get(0)).owner();
        String field = Paths.field(fields, false);
        if (!refused) {
            LogOnlyLog.SHARED.add(Text.escapeControls("A logOnly rule has failed: " + payload.getName()
                    + (field.isEmpty() ? "" : ", field " + field) + ", code " + code));
        }
        if (listener != null) {
            listener.found(payload, field, code, refused);
        }
    }

    /**
     * The steps that the application's classes have named. A client can nest a recursive class as it likes, so a path
     * that comes back to a class is cut back to where it first met it.
     */
    private static List<Segment> fieldsOf(List<Segment> path) {
        List<Segment> fields = new ArrayList<>();
        List<Class<?>> owners = new ArrayList<>();
        for (Segment step : path) {
            if (step instanceof Segment.Name) {
                break; // It may be any key that a client has sent.
            } else if (step instanceof Segment.Field field) {
                int first = owners.indexOf(field.owner());
                if (first >= 0) {
                    fields.subList(first, fields.size()).clear();
                    owners.subList(first, owners.size()).clear();
                }
                fields.add(field);
                owners.add(field.owner());
            }
        }
        return fields;
    }
}
