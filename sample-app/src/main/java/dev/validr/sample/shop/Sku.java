package dev.validr.sample.shop;

import static dev.validr.Checks.matches;

import com.fasterxml.jackson.annotation.JsonValue;

/** A product's code. The constructor checks it, so every instance is valid. */
record Sku(@JsonValue String value) {
    Sku {
        matches("[A-Z]{3}-\\d{3}").require(value);
    }
}
