package dev.validr.schema;

import dev.validr.Check;
import dev.validr.Modifier;
import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.ValidationContext;
import dev.validr.Validr;
import dev.validr.internal.Access;
import dev.validr.internal.checks.Values;
import dev.validr.internal.engine.Engine;
import dev.validr.internal.plan.Context;
import dev.validr.internal.plan.Descriptions;
import dev.validr.internal.plan.Proof;
import dev.validr.internal.plan.SymbolicValue;
import dev.validr.internal.plan.ValidatorLists;
import dev.validr.internal.reflect.BlankInstances;
import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.Property;
import dev.validr.internal.reflect.Reflection;
import dev.validr.internal.value.Params;
import dev.validr.spi.FieldNames;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Translates the rules of a class to JSON Schema 2020-12 keywords. Rules inside {@code when}, and rules that depend on
 * the instance or the date, are omitted, so the keywords never reject an already clean payload that the rules accept.
 */
public final class RuleSchemas {
    private static final System.Logger LOG = System.getLogger(RuleSchemas.class.getName());

    private final Engine engine;
    private final Map<List<Object>, List<Check.Description>> lists = new ConcurrentHashMap<>();
    private final Set<String> logged = ConcurrentHashMap.newKeySet();

    private RuleSchemas(Engine engine) {
        this.engine = engine;
    }

    /** Creates an instance that reads each class's own rules and the validators registered with the given engine. */
    public static RuleSchemas of(Validr engine) {
        return new RuleSchemas(Access.TO.engine(engine));
    }

    /**
     * The schema constraints of one field.
     *
     * @param required whether the client must send the field
     * @param keywords keywords such as {@code minLength}; a subschema, such as the value of {@code items}, is a nested
     *     map of keywords
     */
    public record Field(boolean required, Map<String, Object> keywords) {
        /** Creates an instance with a copy of the keywords. */
        public Field {
            keywords = Params.copyOf(keywords);
        }
    }

    /**
     * Returns the constraints of each field that has rules, keyed by Java name. A rule that cannot be shown to be
     * constant is omitted, and the reason is logged once.
     *
     * @param names translates allowed values, such as enum constants, to the form that the client sends
     */
    public Map<String, Field> fields(Class<?> type, FieldNames names) {
        return fields(type, names, ValidationContext.of());
    }

    /** Like {@link #fields(Class, FieldNames)}, but includes the rules for the context's scenarios. */
    public Map<String, Field> fields(Class<?> type, FieldNames names, ValidationContext context) {
        List<Check.Description> all = descriptions(type, context);
        Map<String, Keywords> found = new LinkedHashMap<>();
        for (Check.Description rule : all) {
            Property property =
                    rule.name().equals("field") ? ClassLayout.of(type).property(fieldOf(rule)) : null;
            if (property != null) {
                found.computeIfAbsent(property.name(), name -> new Keywords(property.type(), names))
                        .addAll(rule.parts());
            }
        }
        Map<String, Field> fields = new LinkedHashMap<>();
        Map<String, Object> prefilled = found.isEmpty() ? Map.of() : InitialValues.of(type);
        found.forEach((name, keywords) -> {
            if (isFilledByModifier(all, name) || keywords.isMetBy(prefilled.get(name))) {
                keywords.allowAbsence();
            }
            fields.put(
                    name,
                    hasAlias(type, name)
                            ? new Field(false, Map.of())
                            : new Field(keywords.isRequired(), keywords.toMap()));
        });
        return Collections.unmodifiableMap(fields);
    }

    /**
     * Translates {@code requiredIf}, {@code requiredUnless} and {@code requiredWith} to subschemas for the object's
     * {@code allOf}. Each has an {@code if}, and a {@code then} or an {@code else}, and uses the client's property
     * names.
     */
    public List<Map<String, Object>> conditions(Class<?> type, FieldNames names, ValidationContext context) {
        List<Check.Description> all = descriptions(type, context);
        List<Check.Description> rules = all.stream()
                .filter(rule -> rule.name().equals(Descriptions.CONDITION))
                .filter(rule -> !hasAlias(type, fieldOf(rule))
                        && !hasAlias(type, String.valueOf(rule.params().get("other"))))
                .toList();
        Map<String, Object> initial = rules.isEmpty() ? Map.of() : InitialValues.of(type);
        Conditions conditions = new Conditions(
                type, names, name -> isFilledByModifier(all, name) || !Values.isMissing(initial.get(name)));
        return rules.stream()
                .flatMap(rule -> Stream.ofNullable(conditions.schemaOf(rule)))
                .toList();
    }

    private List<Check.Description> descriptions(Class<?> type, ValidationContext context) {
        Context scenarios = Access.TO.context(context);
        return lists.computeIfAbsent(List.of(type, scenarios.scenarios()), key -> read(type, scenarios));
    }

    private static boolean isFilledByModifier(List<Check.Description> all, String field) {
        return all.stream()
                .anyMatch(modifier -> modifier.name().equals("transform")
                        || (modifier.name().equals("default")
                                && fieldOf(modifier).equals(field)));
    }

    /** The schema cannot demand anything of a field with an alias, since its value may be sent under the other name. */
    private static boolean hasAlias(Class<?> type, String field) {
        Stream<AnnotatedElement> members = Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(owner -> Stream.<AnnotatedElement[]>of(
                        owner.getDeclaredFields(),
                        owner.getDeclaredMethods(),
                        Stream.<Executable[]>of(owner.getDeclaredConstructors(), owner.getDeclaredMethods())
                                .flatMap(Arrays::stream)
                                .flatMap(maker -> Arrays.stream(maker.getParameters()))
                                .toArray(AnnotatedElement[]::new)))
                .flatMap(Arrays::stream);
        return members.filter(
                        member -> Reflection.annotation(member, "com.fasterxml.jackson.annotation.JsonAlias") != null)
                .anyMatch(member -> member instanceof java.lang.reflect.Parameter parameter
                        ? !type.isRecord()
                                && (!parameter.isNamePresent()
                                        || parameter.getName().equals(field))
                        : ((java.lang.reflect.Member) member)
                                .getName()
                                .matches("(?i)(get|set|is)?" + java.util.regex.Pattern.quote(field)));
    }

    private static String fieldOf(Check.Description description) {
        return String.valueOf(description.params().get("name"));
    }

    private List<Check.Description> read(Class<?> type, Context context) {
        ProvedDescriptions proved = new ProvedDescriptions(context);
        boolean readable = !Validation.class.isAssignableFrom(type)
                || java.lang.reflect.Modifier.isAbstract(type.getModifiers())
                || addOwnLists(type, proved);
        if (readable) {
            for (ValidatorLists<?> validator : engine.models().validatorsOf(type)) {
                proved.addModifiers(validator.modifiers(), SymbolicValue.BUILT_ELSEWHERE);
                proved.addRules(validator.rules(), SymbolicValue.BUILT_ELSEWHERE);
            }
        }
        for (String omission : proved.omissions) {
            String message = "The schema of " + type.getName() + " leaves out " + omission;
            if (logged.add(message)) {
                LOG.log(System.Logger.Level.INFO, message);
            }
        }
        return readable ? proved.descriptions : List.of();
    }

    /**
     * Returns false if rules() or modifiers() cannot be called on an empty instance. {@link Proof#of} needs each list
     * to have been called.
     */
    private static boolean addOwnLists(Class<?> type, ProvedDescriptions proved) {
        Proof first = Proof.beforeCall(type, "rules");
        if (!first.list().hasFixedSize() && "branches".equals(first.list().whyItVaries())) {
            proved.omit("all rules", "rules() branches");
            return false;
        }
        try {
            Validation<?> blank = (Validation<?>) BlankInstances.of(type);
            List<? extends Rule<?>> rules = blank.rules();
            SymbolicValue list = Proof.of(type, "rules").list();
            if (!list.hasFixedSize()) {
                proved.omit("all rules", "rules() " + list.whyItVaries());
                return false;
            }
            List<? extends Modifier<?>> modifiers = blank.modifiers();
            proved.addModifiers(modifiers, Proof.of(type, "modifiers").list());
            proved.addRules(rules, list);
            return true;
        } catch (RuntimeException | LinkageError e) {
            proved.omit("all rules", "rules() or modifiers() cannot be called on an empty instance (" + e + ")");
            return false;
        }
    }
}
