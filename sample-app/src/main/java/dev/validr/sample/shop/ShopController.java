package dev.validr.sample.shop;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ShopController {
    record Receipt(Order.Address address, List<Order.Line> lines, List<String> tags, BigDecimal total) {}

    private final Catalogue catalogue;

    ShopController(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    @PostMapping("/orders")
    @ResponseStatus(HttpStatus.CREATED)
    Receipt order(@RequestBody Order order) {
        BigDecimal total = order.lines().stream()
                .map(line ->
                        catalogue.find(line.sku()).orElseThrow().price().multiply(BigDecimal.valueOf(line.quantity())))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return new Receipt(order.address(), order.lines(), Objects.requireNonNullElse(order.tags(), List.of()), total);
    }

    @GetMapping("/products")
    List<Catalogue.Product> search(@ParameterObject Search search) {
        return catalogue.search(search);
    }

    @GetMapping("/products/{sku}")
    ResponseEntity<Catalogue.Product> product(@PathVariable Sku sku) {
        return ResponseEntity.of(catalogue.find(sku));
    }
}
