package dev.validr.spring.internal.mvc;

import dev.validr.spring.internal.parameter.PayloadParameter;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.SmartHttpMessageConverter;
import org.springframework.util.ClassUtils;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdvice;

/** What the application's own body advice means for validr's. */
final class ApplicationBodyAdvice {
    private static final boolean GIVES_HINTS =
            ClassUtils.hasAtLeastOneMethodWithName(RequestBodyAdvice.class, "determineReadHints");

    private final List<ControllerAdviceBean> beans;
    private final List<ControllerAdviceBean> beforeOurs;

    ApplicationBodyAdvice(ApplicationContext context) {
        List<ControllerAdviceBean> all = ControllerAdviceBean.findAnnotatedBeans(context).stream()
                .filter(bean -> is(bean, RequestBodyAdvice.class))
                .toList();
        this.beans = all.stream().filter(bean -> !is(bean, BodyAdvice.class)).toList();
        boolean amongBeans = all.size() > beans.size();
        this.beforeOurs = all.stream()
                .takeWhile(bean -> amongBeans && !is(bean, BodyAdvice.class))
                .toList();
    }

    private static boolean is(ControllerAdviceBean bean, Class<?> type) {
        Class<?> own = bean.getBeanType();
        return own != null && type.isAssignableFrom(own);
    }

    /** Advice of the highest precedence can come before validr's. The converter must then read for it. */
    boolean isOursFirst(PayloadParameter payload, Class<?> converter) {
        return beforeOurs.isEmpty()
                || applicable(beforeOurs, payload, converter).findAny().isEmpty();
    }

    @SuppressWarnings("unchecked") // A class object cannot name the wildcard.
    private static Stream<RequestBodyAdvice> applicable(
            List<ControllerAdviceBean> beans, PayloadParameter payload, Class<?> converter) {
        return beans.stream()
                .filter(bean -> bean.isApplicableToBeanType(payload.parameter().getContainingClass()))
                .map(bean -> (RequestBodyAdvice) bean.resolveBean())
                .filter(advice -> advice.supports(
                        payload.forSpring(), payload.type(), (Class<? extends HttpMessageConverter<?>>) converter));
    }

    /** The JSON view: the parameter's own, or else the one that advice has chosen. */
    @SuppressWarnings({"unchecked", "removal"}) // The class is tested first, and Spring 6 has only that message.
    @Nullable
    Class<?> view(HttpInputMessage message, PayloadParameter payload, Class<?> converter) {
        Class<?> view = payload.view();
        if (view != null) {
            return view;
        } else if (message instanceof org.springframework.http.converter.json.MappingJacksonInputMessage viewed) {
            return viewed.getDeserializationView();
        } else if (beans.isEmpty() || !GIVES_HINTS || !SmartHttpMessageConverter.class.isAssignableFrom(converter)) {
            return null;
        }
        return applicable(beans, payload, converter)
                .flatMap(advice -> Stream.ofNullable(advice.determineReadHints(
                        payload.forSpring(), payload.type(), (Class<? extends SmartHttpMessageConverter<?>>)
                                converter)))
                .flatMap(hints -> Stream.<Class<?>>ofNullable((Class<?>) hints.get(PayloadParameter.JSON_VIEW)))
                .reduce((earlier, later) -> later)
                .orElse(null);
    }
}
