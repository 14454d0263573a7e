package dev.validr.spring.internal.form;

import dev.validr.internal.integration.PayloadClasses;
import dev.validr.spi.FieldNames;
import dev.validr.spi.Segment;
import java.beans.PropertyDescriptor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.beans.BeanUtils;
import org.springframework.web.bind.annotation.BindParam;

/** The names of Spring's data binder: Java's, unless {@code @BindParam} or an accessor gives another. */
public enum FormNames implements FieldNames {
    INSTANCE;

    private static final ClassValue<Map<String, String>> RENAMED = new ClassValue<>() {
        @Override
        protected Map<String, String> computeValue(Class<?> type) {
            return renamedFields(type);
        }
    };

    private static Map<String, String> renamedFields(Class<?> type) {
        Map<String, String> renamed = new HashMap<>();
        List<Field> fields = PayloadClasses.fields(type);
        for (PropertyDescriptor property :
                PayloadClasses.isOpaque(type) ? new PropertyDescriptor[0] : BeanUtils.getPropertyDescriptors(type)) {
            Method setter = property.getWriteMethod();
            Method getter = property.getReadMethod();
            String field = fields.stream().anyMatch(own -> own.getName().equals(property.getName()))
                    ? null
                    : setter != null
                            ? PayloadClasses.fieldSetBy(setter)
                            : getter == null ? null : PayloadClasses.fieldReturnedBy(getter);
            if (field != null && BeanUtils.getPropertyDescriptor(type, field) == null) {
                renamed.put(field, property.getName());
            }
        }
        for (Field field : fields) {
            BindParam param = field.getAnnotation(BindParam.class);
            if (param != null && !param.value().isEmpty()) {
                renamed.put(field.getName(), param.value());
            }
        }
        return renamed;
    }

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
