package dev.validr.collections;

import dev.validr.Check;
import dev.validr.Report;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Applies checks for a list to a map or an array, through a list view of it. */
final class ViewCheck<C, E> extends Check<C> {
    private final String name;
    private final Function<C, List<E>> view;
    private final Check<List<E>> check;

    ViewCheck(String name, Function<C, List<E>> view, Check<List<E>> check) {
        this.name = name;
        this.view = view;
        this.check = check;
    }

    @Override
    protected void check(C container, Report report) {
        report.check(view.apply(container), check);
    }

    @Override
    public Description describe() {
        return Description.of(name, Map.of(), check);
    }
}
