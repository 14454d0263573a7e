package dev.validr.internal.engine.walk;

import dev.validr.ValidationResult;
import dev.validr.internal.engine.errors.ErrorList;
import dev.validr.internal.engine.errors.Place;
import dev.validr.internal.engine.input.ErrorFilter;
import dev.validr.internal.engine.input.Input;
import dev.validr.internal.engine.input.InputNode;
import dev.validr.internal.engine.interpreter.Draft;
import dev.validr.internal.engine.interpreter.ModifierInterpreter;
import dev.validr.internal.engine.interpreter.RuleCursor;
import dev.validr.internal.engine.interpreter.RuleInterpreter;
import dev.validr.internal.message.ErrorFormatter;
import dev.validr.internal.message.ErrorMessage;
import dev.validr.internal.plan.Context;
import dev.validr.internal.plan.ValidatorLists;
import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.CleaningException;
import dev.validr.internal.reflect.Persistence;
import dev.validr.internal.reflect.Property;
import dev.validr.spi.BindingFailure;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Goes through one payload twice, outer objects before inner ones: first to clean it, then to check it. This is the
 * reference for what a validation does. Its only link to the compiler is that {@link #visit} hands a value over once
 * there is a {@link CompiledPass} for it.
 */
public final class Walk {
    /** Compiled code takes more stack until the JIT has inlined it, so deeper values are interpreted. */
    private static final int MAX_COMPILED_DEPTH = 32;

    private static final int MANY_COPIES = 10_000;

    private final WalkSettings settings;
    private final Context context;
    private final @Nullable Input input;
    private final int compileAfter;
    private final int compiledDepth;

    /** Null until it is needed, so that a valid payload allocates none. */
    private @Nullable ErrorList errors;

    private @Nullable ClassModel lastModel;
    private boolean checking;
    private boolean metLists;

    /** What became of the objects that must not be visited twice: changed beans, and inner nodes of recursive graphs. */
    private @Nullable IdentityHashMap<Object, Object> visited;

    /** How many objects were entered. An object under which this does not grow is a leaf. */
    private int objects;

    private int changesInPlace;
    private int copies;
    private @Nullable Object lastCopy;

    /**
     * Prepares a walk.
     *
     * @param input null for a value that was not read from a request
     * @param errors null for a new list that keeps every error
     * @param compileAfter see {@link CompileTrigger}
     */
    public Walk(
            WalkSettings settings,
            Context context,
            @Nullable Input input,
            @Nullable ErrorList errors,
            int compileAfter) {
        this.settings = settings;
        this.context = context;
        this.input = input;
        this.errors = errors;
        this.compileAfter = compileAfter;
        boolean compiles = compileAfter != CompileTrigger.NEVER && (errors == null || !errors.isNarrowed());
        this.compiledDepth = compiles ? Math.min(settings.maxDepth(), MAX_COMPILED_DEPTH) : 0;
    }

    /** Cleans and checks the payload, and returns the cleaned value. */
    public @Nullable Object run(Place above, @Nullable Object payload) {
        if (payload == null) {
            return null;
        }
        ClassModel model = settings.models().of(payload.getClass());
        Object cleaned = visitRoot(above, payload, model);
        cleaned = input == null ? cleaned : input.afterCleaning(cleaned);
        startChecking();
        return visitRoot(above, cleaned, cleaned.getClass() == model.type ? model : modelOf(cleaned));
    }

    private Object visitRoot(Place above, Object payload, ClassModel model) {
        CompiledPass compiled = above.isComplete() && !model.isPersistent ? model.compiled(checking) : null;
        return compiled == null
                ? Objects.requireNonNull(visit(above.root(payload)))
                : compiled.visit(payload, this, above, null, Place.ROOT);
    }

    private void startChecking() {
        checking = true;
        visited = null;
    }

    /** Runs the current pass on the value at a place. Returns the same instance, unless something had to be copied. */
    public @Nullable Object visit(Place place) {
        Object value = place.value();
        if (value == null || !(place.isComplete() || takesPart(place))) {
            return value;
        }
        // This method is on the stack once for each level of the payload, so all that does not recurse is elsewhere.
        ClassModel model = modelOf(value);
        Object result = withoutVisit(value, model, place);
        if (result == null && model.isResult) {
            return checking ? value : validateResultField((ValidationResult<?>) value, place);
        } else if (result == null && place.isComplete() && place.depth() <= compiledDepth) {
            result = handOver(value, model, place);
        }
        if (result != null) {
            return result;
        }
        try {
            Object object = value;
            if (model.container == null || model.hasLists || model.nested.length > 0) {
                Draft draft = runLists(value, model, place);
                int objectsBefore = count(model.container == null, model.hasLists);
                draft = visitFields(value, model, draft, place);
                object = finish(
                        value, draft, objects != objectsBefore && place.parent().holdsClass(model.type));
            }
            if (model.container == null) {
                return object;
            }
            ContainerVisit contents = new ContainerVisit(this, place, object);
            return contents.finish(model.container.map(object, contents), model);
        } catch (CleaningException e) {
            errors().add(place, e);
            return value;
        }
    }

    /** What stands for a value that is not to be visited, or that has been. Null if it is to be visited now. */
    private @Nullable Object withoutVisit(Object value, ClassModel model, Place place) {
        if (model.isInert || (model.isPersistent && isStored(value, place)) || !mayEnter(value, model, place)) {
            return value;
        }
        return visited == null ? null : visited.get(value);
    }

    /** For a value that the request did not bring completely: whether the current pass has work in it. */
    private boolean takesPart(Place place) {
        InputNode.Source source = place.source();
        return !place.failed() && source != InputNode.Source.STORED && (checking || source != InputNode.Source.KEPT);
    }

    /** Whether an entity or a lazy collection stands for stored data, and not for something that was sent. */
    private boolean isStored(Object value, Place place) {
        if (Persistence.isUnloaded(value)) {
            return true;
        } else if (input == null || !Persistence.isEntity(value.getClass())) {
            return false;
        }
        Property field = input.hasOnlyId(value) ? place.enclosingField() : null;
        return input.isStored(value) || (field != null && Persistence.isNonCascadingAssociation(field));
    }

    /** False for a value that closes a cycle, and once a limit has ended the work. */
    private boolean mayEnter(Object value, ClassModel model, Place place) {
        if (model.holdsOthers && place.parent().holds(value)) {
            return false;
        } else if (place.depth() > settings.maxDepth()) {
            errors().addLast(place, ErrorMessage.of("too_deep", Map.of("max", settings.maxDepth())));
        }
        return !isFull();
    }

    /** Lets compiled code visit an object, or a list of objects. Returns null if there is no such code yet. */
    private @Nullable Object handOver(Object value, ClassModel model, Place place) {
        if (value.getClass() == ArrayList.class && !model.hasLists) {
            Object first = ((ArrayList<?>) value).isEmpty() ? null : ((ArrayList<?>) value).get(0);
            CompiledPass compiled = first == null ? null : compiledFor(first);
            return compiled == null ? null : compiled.visitList(value, this, place);
        }
        model.countVisit(value, compileAfter);
        CompiledPass compiled = model.compiled(checking);
        return compiled == null ? null : compiled.visit(value, this, place.parent(), place.step(), place.index());
    }

    /** Interprets an object's lists for the current pass. Returns a draft if modifiers have run. */
    @SuppressWarnings("unchecked") // A validator's rules are for the types that it applies to.
    private @Nullable Draft runLists(Object value, ClassModel model, Place place) {
        Draft draft = null;
        if (model.hasLists && checking) {
            RuleCursor cursor = newCursor(place);
            if (model.hasOwnLists) {
                RuleInterpreter.checkOwn(value, cursor);
            }
            cursor.enterValidators();
            for (ValidatorLists<?> validator : model.validators) {
                RuleInterpreter.check(((ValidatorLists<Object>) validator).rules(), value, cursor);
            }
        } else if (model.hasLists) {
            draft = new Draft(place, model.layout, model.layout.creator(), context);
            if (model.hasOwnLists) {
                ModifierInterpreter.cleanOwn(value, draft);
            }
            for (ValidatorLists<?> validator : model.validators) {
                ModifierInterpreter.clean(validator.modifiers(), draft);
            }
        }
        return draft;
    }

    /** Visits what an object's fields hold. Returns the draft, which is created if there is none and a field changes. */
    public @Nullable Draft visitFields(Object value, ClassModel model, @Nullable Draft draft, Place place) {
        // A transform may have returned an instance of another class.
        ClassModel now = draft == null || draft.type() == model.type
                ? model
                : settings.models().of(draft.type());
        for (Property property : now.nested) {
            Object child = draft == null ? property.read(value) : draft.read(property);
            Object next = child == null ? null : visit(place.field(property.name(), child));
            if (next != child) {
                draft = draft == null ? new Draft(place, model.layout, model.layout.creator(), context) : draft;
                draft.write(property, next);
            }
        }
        return draft;
    }

    /**
     * Ends the visit to an object, and returns its replacement.
     *
     * @param isInnerNode whether it holds objects and is held by one of its own class. Only through such objects can a
     *     small graph have very many paths, so they are visited once.
     */
    public Object finish(Object value, @Nullable Draft draft, boolean isInnerNode) {
        Object result = draft == null ? value : draft.finish();
        boolean inPlace = draft != null && draft.changedInPlace();
        changesInPlace += inPlace ? 1 : 0;
        if (isInnerNode || (draft != null && inPlace && draft.place().depth() > 1)) {
            visited = visited == null ? new IdentityHashMap<>() : visited;
            visited.put(value, result);
            return result;
        }
        return result == value ? value : shareIfRepeated(result);
    }

    /**
     * Three bytes of JSON make a record, so a body of {@code {}} after {@code {}} that each get a default would fill the
     * heap with copies. Once there are many copies, a run of identical ones is one instance.
     */
    private Object shareIfRepeated(Object copy) {
        if (copies < MANY_COPIES) {
            copies++;
            return copy;
        }
        if (lastCopy == null || !ClassLayout.of(copy.getClass()).areInterchangeable(copy, lastCopy)) {
            lastCopy = copy;
        }
        return lastCopy;
    }

    /** Cleans and checks what a {@code ValidationResult} field holds, with a list of errors of its own. */
    private ValidationResult<?> validateResultField(ValidationResult<?> field, Place place) {
        List<BindingFailure> failures = place.heldFailures();
        Object content = field instanceof ValidationResult.Valid<?> valid ? valid.value() : null;
        if (failures.isEmpty() && content == null) {
            return field;
        }
        ErrorList own = errors().forResultField(failures);
        Walk walk = new Walk(settings, context, input, own, compileAfter);
        walk.copies = copies;
        walk.lastCopy = lastCopy;
        Object cleaned = walk.visit(place.holdingResult(content));
        copies = walk.copies;
        lastCopy = walk.lastCopy;
        walk.startChecking();
        walk.visit(place.holdingResult(cleaned));
        metLists |= walk.metLists;
        own.passExceptionTo(errors());
        // The field gets its value before any answer can come, so a refusal is an error of the payload.
        own.openQuestions().forEach(errors()::ask);
        return own.isEmpty() && cleaned == content && content != null ? field : own.result(cleaned);
    }

    public ErrorList errors() {
        if (errors == null) {
            ErrorFormatter wording = settings.wording();
            errors = new ErrorList(settings.maxErrors(), input == null ? wording : wording.with(input.names()), null);
        }
        return errors;
    }

    /** Throws the exception that a rule has put off, unless the payload is refused anyway. */
    public void throwIfRuleFailed() {
        if (errors != null) {
            errors.throwIfRuleFailed();
        }
    }

    /** Whether any rule has had something to note, if only for the log. */
    public boolean hasErrorList() {
        return errors != null;
    }

    /** Whether there is neither an error nor an async rule to ask. */
    public boolean foundNothing() {
        return errors == null || (errors.isEmpty() && !errors.hasQuestions());
    }

    /** Whether any object of the payload had lists. */
    public boolean metLists() {
        return metLists;
    }

    public ClassModel modelOf(Object value) {
        // A value mostly has the class of the one before it.
        ClassModel model = lastModel;
        if (model == null || model.type != value.getClass()) {
            model = settings.models().of(value.getClass());
            lastModel = model;
        }
        return model;
    }

    int changesInPlace() {
        return changesInPlace;
    }

    // What compiled code needs beside the above.

    /** Whether {@link #visit} would hand over an object that stands directly under a place, cycles aside. */
    public boolean handsOver(Object value, Place holder) {
        return holder.depth() < compiledDepth && !isFull() && (visited == null || !visited.containsKey(value));
    }

    /** The current pass for the class of a value. Null if it is not compiled, or if the value may be stored data. */
    public @Nullable CompiledPass compiledFor(Object value) {
        ClassModel model = modelOf(value);
        return model.isPersistent ? null : model.compiled(checking);
    }

    /** Notes a visit, and returns how many objects have been entered. */
    public int count(boolean isObject, boolean hasLists) {
        metLists |= hasLists;
        objects += isObject ? 1 : 0;
        return objects;
    }

    public boolean isFull() {
        return errors != null && errors.isFull();
    }

    public Context context() {
        return context;
    }

    public int compileAfter() {
        return compileAfter;
    }

    public RuleCursor newCursor(Place place) {
        ErrorFilter filter = input == null ? null : input.errorFilter();
        return new RuleCursor(place, errors(), context, filter, settings.lenient(), settings.clock());
    }
}
