package org.foothold.core.internal.output.report;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;

/**
 * The cells that combine some values of each variable.
 *
 * @param values for each variable, in the order of the label columns
 */
record CellSubset(List<List<String>> values) {

    List<String> of(Variable variable) {
        return values.get(variable.position());
    }

    CellSubset with(Variable variable, List<String> chosen) {
        List<List<String>> changed = new ArrayList<>(values);
        changed.set(variable.position(), chosen);
        return new CellSubset(changed);
    }

    /** Returns the labels of the cells. */
    List<List<String>> cells() {
        return Lists.cartesianProduct(values);
    }
}
