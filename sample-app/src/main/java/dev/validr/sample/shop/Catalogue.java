package dev.validr.sample.shop;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Service;

/** The products on sale. */
@Service
class Catalogue {
    record Product(Sku sku, String name, BigDecimal price) {}

    private final List<Product> products = List.of(
            new Product(new Sku("TEA-001"), "green tea", new BigDecimal("4.50")),
            new Product(new Sku("TEA-002"), "black tea", new BigDecimal("3.90")),
            new Product(new Sku("POT-001"), "teapot", new BigDecimal("24.00")));

    Optional<Product> find(Sku sku) {
        return products.stream().filter(product -> product.sku().equals(sku)).findFirst();
    }

    List<Product> search(Search search) {
        return products.stream()
                .filter(product -> product.name().contains(search.q()))
                .filter(product -> search.minPrice() == null || product.price().compareTo(search.minPrice()) >= 0)
                .filter(product -> search.maxPrice() == null || product.price().compareTo(search.maxPrice()) <= 0)
                .limit(search.limit())
                .toList();
    }
}
