package dev.validr.spring.internal.entry;

import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;

/**
 * Gives this thread new JPA entity managers until it is closed. With open-in-view, the request's own hold an entity that
 * is changed but not yet checked, and any transaction that a rule starts would write it.
 */
final class SeparatePersistenceContext implements AutoCloseable {
    private static final String HOLDER = "org.springframework.orm.jpa.EntityManagerHolder";
    private static final String FACTORY = "jakarta.persistence.EntityManagerFactory";
    private static final String RESOURCES = "org.springframework.transaction.support.TransactionSynchronizationManager";

    private final List<Runnable> restore = new ArrayList<>();
    private final List<Object> requestHolders = new ArrayList<>();

    SeparatePersistenceContext(ConfigurableListableBeanFactory beans) {
        if (ByName.isPresent(HOLDER) && ByName.isPresent(FACTORY)) {
            beans.getBeanProvider(ByName.type(FACTORY)).forEach(this::separate);
        }
    }

    private void separate(Object factory) {
        Class<?> resources = ByName.type(RESOURCES);
        Object holder = ByName.call(resources, "getResource", factory);
        if (holder != null) {
            requestHolders.add(holder);
        }
        // Only its own entity manager sees what a transaction around the whole request has written.
        if (ByName.get(resources, "isActualTransactionActive").equals(true)) {
            return;
        }
        Object manager = ByName.get(factory, "createEntityManager");
        ByName.call(resources, "unbindResourceIfPossible", factory);
        ByName.call(resources, "bindResource", factory, ByName.create(HOLDER, manager));
        restore.add(() -> {
            ByName.call(resources, "unbindResourceIfPossible", factory);
            if (holder != null) {
                ByName.call(resources, "bindResource", factory, holder);
            }
            ByName.call(manager, "close");
        });
    }

    /** Without this call, closing discards what the request has changed. */
    void keepChanges() {
        requestHolders.clear();
    }

    @Override
    public void close() {
        requestHolders.forEach(holder -> ByName.call(ByName.get(holder, "getEntityManager"), "clear"));
        restore.forEach(Runnable::run);
    }
}
