package dev.validr.spring.internal.entry;

import dev.validr.ValidationError;
import dev.validr.internal.integration.ChangedEntity;
import dev.validr.internal.integration.CoreEngine;
import dev.validr.internal.integration.ErrorParts;
import dev.validr.internal.integration.ValidationRun;
import dev.validr.spi.Segment;
import dev.validr.spring.internal.mvc.CurrentRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.event.SmartApplicationListener;
import org.springframework.core.Ordered;

/** Cleans and checks an entity that Spring Data REST is about to save, before the application's event handlers. */
final class DataRestValidation implements SmartApplicationListener {
    static final String CREATE = "org.springframework.data.rest.core.event.BeforeCreateEvent";
    private static final String SAVE = "org.springframework.data.rest.core.event.BeforeSaveEvent";
    private static final String REPOSITORIES = "org.springframework.data.repository.support.Repositories";

    private final ConfigurableListableBeanFactory beans;
    private final Engines engines;
    private final Map<Segment.Field, Boolean> links = new ConcurrentHashMap<>();

    DataRestValidation(ConfigurableListableBeanFactory beans, Engines engines) {
        this.beans = beans;
        this.engines = engines;
    }

    /** The entities of the exported repositories. */
    static List<Class<?>> exported(BeanFactory beans) {
        Object mappings = ByName.bean(beans, "org.springframework.data.rest.core.mapping.RepositoryResourceMappings");
        List<Class<?>> types = new ArrayList<>();
        if (mappings != null && ByName.bean(beans, REPOSITORIES) instanceof Iterable<?> all) {
            all.forEach(type -> types.add((Class<?>) type));
            types.removeIf(
                    type -> !ByName.get(mappings, "exportsMappingFor", type).equals(true));
        }
        return types;
    }

    @Override
    public boolean supportsEventType(Class<? extends ApplicationEvent> type) {
        return ByName.is(CREATE, type) || ByName.is(SAVE, type);
    }

    @Override
    public int getOrder() {
        return Ordered.HIGHEST_PRECEDENCE;
    }

    @Override
    public void onApplicationEvent(ApplicationEvent event) {
        Object entity = ChangedEntity.behindProxy(event.getSource());
        CoreEngine engine = engines.get();
        if (!engine.declaresRules(entity.getClass())) {
            return;
        }
        try (SeparatePersistenceContext context = new SeparatePersistenceContext(beans)) {
            Object stored = ByName.is(SAVE, event.getClass()) ? stored(entity) : null;
            ChangedEntity changes =
                    new ChangedEntity(entity, stored, field -> links.computeIfAbsent(field, this::isLink));
            ValidationRun run = engine.validate(changes.binding(), Payloads.context(entity, List.of(), Runnable::run));
            List<ValidationError> errors = new ArrayList<>(run.await().errors());
            changes.changedIds().stream()
                    .filter(path -> path.size() > 1 || !postsFreeId(entity))
                    .limit(Math.max(0, engine.maxErrors() - errors.size()))
                    .forEach(path -> errors.add(engine.error(path, "invalid", Map.of())));
            if (!errors.isEmpty()) {
                throw ErrorParts.refusal(errors);
            } else if (run.value() != entity) {
                throw new IllegalStateException(cannotClean(entity.getClass()));
            }
            context.keepChanges();
        }
    }

    /** Only a POST has no id in its URL. It may take the cleaned one if no row has that. */
    private boolean postsFreeId(Object entity) {
        return CurrentRequest.isPost() && rowWithIdOf(entity) == null;
    }

    static String cannotClean(Class<?> entity) {
        return "Spring Data REST saves the instance that it has read, so the modifiers of " + entity.getName()
                + " cannot work on a copy: give the class setters, or take the modifiers out";
    }

    /** The entity as it was before the request. Null where that cannot be told, so that all of it counts as sent. */
    private @Nullable Object stored(Object entity) {
        Object stored = rowWithIdOf(entity);
        return stored == null || ChangedEntity.behindProxy(stored) == entity ? null : stored;
    }

    private @Nullable Object rowWithIdOf(Object entity) {
        Object repositories = Objects.requireNonNull(ByName.bean(beans, REPOSITORIES));
        Object id =
                ByName.call(ByName.get(repositories, "getEntityInformationFor", entity.getClass()), "getId", entity);
        // Not the application's invokers, which may look an entity up by something other than its id.
        Object invokers = ByName.create(
                "org.springframework.data.repository.support.DefaultRepositoryInvokerFactory", repositories);
        Object invoker = ByName.get(invokers, "getInvokerFor", entity.getClass());
        return id == null ? null : ((Optional<?>) ByName.get(invoker, "invokeFindById", id)).orElse(null);
    }

    /** Whether a client sets a field by the URIs of other resources, which are stored data. */
    private boolean isLink(Segment.Field field) {
        Object entities = ByName.bean(beans, "org.springframework.data.mapping.context.PersistentEntities");
        Object associations = ByName.bean(beans, "org.springframework.data.rest.webmvc.mapping.Associations");
        return entities != null
                && associations != null
                && ((Optional<?>) ByName.get(entities, "getPersistentEntity", field.owner()))
                        .map(entity -> ByName.call(entity, "getPersistentProperty", field.name()))
                        .filter(property -> ByName.get(associations, "isLinkableAssociation", property)
                                .equals(true))
                        .isPresent();
    }
}
