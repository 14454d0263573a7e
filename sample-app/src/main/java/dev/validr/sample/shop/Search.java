package dev.validr.sample.shop;

import static dev.validr.Checks.length;
import static dev.validr.Checks.min;
import static dev.validr.Checks.range;
import static dev.validr.Checks.required;
import static dev.validr.Modifiers.defaultTo;
import static dev.validr.Modifiers.lowercase;
import static dev.validr.Modifiers.modify;
import static dev.validr.Modifiers.trim;
import static dev.validr.Rules.field;
import static dev.validr.Rules.ordered;

import dev.validr.Modifier;
import dev.validr.Rule;
import dev.validr.Validation;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

record Search(
        String q, @Nullable BigDecimal minPrice, @Nullable BigDecimal maxPrice, Integer limit)
        implements Validation<Search> {
    @Override
    public List<Modifier<Search>> modifiers() {
        return List.of(modify(Search::q, trim(), lowercase()), defaultTo(Search::limit, 10));
    }

    @Override
    public List<Rule<Search>> rules() {
        return List.of(
                field(Search::q, required(), length(2, 50)),
                field(Search::minPrice, min(0)),
                ordered(Search::minPrice, Search::maxPrice),
                field(Search::limit, range(1, 50)));
    }
}
