/** A nested payload with subtypes, quantifiers, a refined type and a rule that asks a service; and a query object. */
@NullMarked
package dev.validr.sample.shop;

import org.jspecify.annotations.NullMarked;
