package org.foothold.core.internal.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.foothold.core.internal.catalog.Catalog;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.TableRequest;
import org.foothold.core.internal.model.Experiment;

/** Tells the columns of a table of parameter sets that are keys from those that other programs add. */
record ParameterColumns(TableRequest table, Catalog catalog, Set<String> notes) {
    /** A longer or shorter name that only shares a word with a key, such as n_loci_typed, is no misspelling of it. */
    private static final int MOST_MISSING_LETTERS = 2;

    boolean hasScenarios() {
        return table.columns(List.of()).stream().anyMatch(name -> Names.same(name, Experiment.SCENARIO));
    }

    /** Returns the columns that are keys of a cell, or throws an IllegalArgumentException if one is misnamed. */
    List<String> keys() {
        List<String> known = Key.ofCell(catalog, List.of()).keys();
        List<String> keys = new ArrayList<>();
        List<String> others = new ArrayList<>();
        boolean ofFit = hasScenarios();
        for (String column : table.columns(List.of())) {
            if (known.contains(topKey(column))) {
                keys.add(column);
            } else if (Names.same(column, RivalModel.DETECTION)) {
                ofFit = true;
            } else if (!Names.same(column, Experiment.SCENARIO)) {
                refuseIfMeant(column, known);
                others.add(Names.quoted(column));
            }
        }
        if (keys.isEmpty() && !(ofFit && others.isEmpty())) {
            throw new IllegalArgumentException(
                    table.name() + " has no column that is named after a key, such as dynamics.growth_rate");
        } else if (!others.isEmpty()) {
            notes.add("These columns of " + table.name() + " are no keys, and are ignored: " + String.join(", ", others)
                    + ".");
        }
        return keys;
    }

    static String topKey(String column) {
        return Names.normal(column).split("\\.", 2)[0];
    }

    /** To ignore a column that was meant to count would give a wrong number. */
    private void refuseIfMeant(String column, List<String> known) {
        String key = Names.normal(column);
        String top = topKey(column);
        String which = "the column " + Names.quoted(column) + " of " + table.name();
        if (key.matches("\\.?(log[_.]?)?weights?")) {
            throw new IllegalArgumentException(
                    which + " cannot be used: all rows count the same. Resample them by their weights first");
        }
        // R and pandas users often write dynamics_growth_rate for dynamics.growth_rate.
        boolean parameter = catalog.models().stream()
                .flatMap(model -> model.parameters().stream())
                .anyMatch(each -> key.equals(each.key())
                        || known.stream()
                                .anyMatch(owner -> key.startsWith(owner + "_") && key.endsWith("_" + each.key())));
        if (parameter) {
            throw new IllegalArgumentException(which + " is named like a parameter of a model. Give it its whole"
                    + " dotted key, as in dynamics.growth_rate, or rename it if it is to be ignored");
        }
        Optional<String> meant = Names.closest(top, known)
                .filter(name -> !top.isEmpty()
                        && (key.contains(".") || Math.abs(name.length() - key.length()) <= MOST_MISSING_LETTERS));
        if (meant.isPresent()) {
            throw new IllegalArgumentException(which + " is no key. Did you mean '" + meant.get()
                    + key.substring(top.length()) + "'? If not, rename it");
        }
    }
}
