package dev.validr.spring.internal.mvc;

import dev.validr.ValidationError;
import dev.validr.spring.ErrorResponder;
import dev.validr.spring.internal.answer.ErrorResponses;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.http.ResponseEntity;

/** The responder of an application that has none of its own. */
record StandardResponder(Supplier<MvcSupport> support) implements ErrorResponder {
    @Override
    public ResponseEntity<?> respond(List<ValidationError> errors, HttpServletRequest request) {
        ErrorResponses answers = support.get().services.responses();
        return answers.of(
                support.get().forClient(errors, request),
                RequestNotes.refusalStatus(request, answers.status()),
                RequestNotes.locale(request),
                request.getRequestURI());
    }
}
