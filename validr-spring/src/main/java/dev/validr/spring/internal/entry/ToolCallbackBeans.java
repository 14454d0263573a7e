package dev.validr.spring.internal.entry;

import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.util.ClassUtils;

/** Finds the tools in Spring AI's own callbacks and providers. These have no getters for what they call. */
final class ToolCallbackBeans {
    private static final String HOME = "org.springframework.ai.tool.";
    private static final boolean PRESENT = ByName.isPresent(HOME + "ToolCallback");

    private ToolCallbackBeans() {}

    /**
     * One tool.
     *
     * @param target the object whose {@code @Tool} method is called; null for any other tool
     */
    record Tool(@Nullable Object target, List<Type> inputs) {}

    /** Other providers are not asked, since they may connect to a server. */
    static Stream<Tool> toolsOf(@Nullable Object bean) {
        if (!PRESENT || bean == null) {
            return Stream.empty();
        } else if (bean instanceof Object[] all) {
            return Arrays.stream(all).flatMap(ToolCallbackBeans::ofCallback);
        } else if (bean instanceof Collection<?> all
                && bean.getClass().getName().startsWith("java.util.")) {
            return Arrays.stream(all.toArray()).flatMap(ToolCallbackBeans::ofCallback);
        } else if (is("method.MethodToolCallbackProvider", bean) || is("StaticToolCallbackProvider", bean)) {
            return toolsOf(ByName.get(bean, "getToolCallbacks"));
        }
        return ofCallback(bean);
    }

    private static Stream<Tool> ofCallback(@Nullable Object callback) {
        if (callback == null) {
            return Stream.empty();
        } else if (is("function.FunctionToolCallback", callback)
                && read(callback, "toolInputType") instanceof Type input) {
            return Stream.of(new Tool(null, List.of(input)));
        } else if (is("method.MethodToolCallback", callback) && read(callback, "toolMethod") instanceof Method method) {
            return Stream.of(ofMethod(read(callback, "toolObject"), method));
        }
        return Stream.empty();
    }

    private static Tool ofMethod(@Nullable Object target, Method method) {
        Class<?> type =
                target == null ? method.getDeclaringClass() : ClassUtils.getUserClass(AopUtils.getTargetClass(target));
        return EntryMethod.of(type).stream()
                .filter(entry -> entry.kind() == EntryPoint.TOOL
                        && entry.method().equals(AopUtils.getMostSpecificMethod(method, type)))
                .map(entry -> new Tool(
                        target,
                        entry.inputs().stream().map(EntryMethod.Input::type).toList()))
                .findFirst()
                .orElseGet(() -> new Tool(null, List.of(method.getGenericParameterTypes())));
    }

    private static boolean is(String name, Object bean) {
        return bean.getClass().getName().equals(HOME + name);
    }

    private static @Nullable Object read(Object callback, String field) {
        DirectFieldAccessor fields = new DirectFieldAccessor(callback);
        return fields.isReadableProperty(field) ? fields.getPropertyValue(field) : null;
    }
}
