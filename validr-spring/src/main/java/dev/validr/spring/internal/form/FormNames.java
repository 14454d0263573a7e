package dev.validr.spring.internal.form;

import dev.validr.internal.reflect.Layout;
import dev.validr.internal.reflect.PerClass;
import dev.validr.internal.reflect.Property;
import dev.validr.internal.reflect.Reach;
import dev.validr.internal.reflect.Wiring;
import dev.validr.spi.FieldNames;
import dev.validr.spi.Segment;
import java.beans.PropertyDescriptor;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.beans.BeanUtils;
import org.springframework.web.bind.annotation.BindParam;

/** The names of Spring's data binder: Java's, unless {@code @BindParam} or a setter gives another. */
public enum FormNames implements FieldNames {
    INSTANCE;

    private static final PerClass<Map<String, String>> RENAMED = new PerClass<>() {
        @Override
        protected Map<String, String> learn(Class<?> type) {
            Map<String, String> renamed = new HashMap<>();
            for (PropertyDescriptor property :
                    Reach.isOpaque(type) ? new PropertyDescriptor[0] : BeanUtils.getPropertyDescriptors(type)) {
                Method setter = property.getWriteMethod();
                String field = setter == null || Layout.of(type).property(property.getName()) != null
                        ? null
                        : Wiring.filledBy(setter, 0);
                if (field != null && BeanUtils.getPropertyDescriptor(type, field) == null) {
                    renamed.put(field, property.getName());
                }
            }
            for (Property property : Layout.of(type).properties()) {
                BindParam param = property.field().getAnnotation(BindParam.class);
                if (param != null && !param.value().isEmpty()) {
                    renamed.put(property.name(), param.value());
                }
            }
            return renamed;
        }
    };

    static String name(Class<?> owner, String field) {
        return RENAMED.get(owner).getOrDefault(field, field);
    }

    @Override
    public List<Segment> name(List<Segment> path) {
        return path.stream()
                .map(segment -> segment instanceof Segment.Field field
                                && RENAMED.get(field.owner()).containsKey(field.name())
                        ? new Segment.Name(name(field.owner(), field.name()))
                        : segment)
                .toList();
    }
}
