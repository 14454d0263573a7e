package dev.validr.sample.shop;

import static dev.validr.Rules.field;

import dev.validr.Check;
import dev.validr.Validator;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Rules that need a service. Their messages are in messages.properties. */
@Configuration(proxyBeanMethods = false)
class ShopRules {
    @Bean
    Validator<Order.Line> productsAreOnSale(Catalogue catalogue) {
        return Validator.of(Order.Line.class)
                .rules(field(
                        Order.Line::sku,
                        Check.of("unknown_product", sku -> catalogue.find(sku).isPresent())));
    }
}
