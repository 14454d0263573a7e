package dev.validr.spring.internal.entry;

import dev.validr.Validr;
import dev.validr.internal.integration.Bindings;
import dev.validr.internal.integration.JsonBodies;
import dev.validr.spi.FieldNames;

/** The names in a tool's arguments. Spring AI reads them with a mapper of its own, where only annotations rename. */
final class ToolNames {
    private ToolNames() {}

    static FieldNames create() {
        if (ByName.isPresent("tools.jackson.databind.ObjectMapper")) {
            return Jackson3Bridge.names();
        }
        return ByName.isPresent("com.fasterxml.jackson.databind.ObjectMapper")
                ? Jackson2Bridge.names()
                : Bindings.JAVA_NAMES;
    }

    private static final class Jackson3Bridge {
        static FieldNames names() {
            return new JsonBodies(dev.validr.jackson.JsonValidator.of(
                                    new tools.jackson.databind.ObjectMapper(),
                                    Validr.builder().build())
                            .binder())
                    .names();
        }
    }

    private static final class Jackson2Bridge {
        static FieldNames names() {
            return new JsonBodies(dev.validr.jackson2.JsonValidator.of(
                                    new com.fasterxml.jackson.databind.ObjectMapper(),
                                    Validr.builder().build())
                            .binder())
                    .names();
        }
    }
}
