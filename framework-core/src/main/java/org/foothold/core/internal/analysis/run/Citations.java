package org.foothold.core.internal.analysis.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.foothold.core.internal.catalog.ModelType;
import org.foothold.core.internal.inspect.IdleModels;
import org.foothold.core.internal.model.Experiment;

/** The works to cite for an experiment. */
public final class Citations {
    /** The paper that Foothold implements, which every run cites. */
    private static final String PAPER =
            "Wittmann MJ, Gabriel W, Metzler D (2014). Population genetic consequences of the Allee effect and the role of offspring-number variation. Genetics 198:311. doi:10.1534/genetics.114.167569";

    private static final Pattern DOI = Pattern.compile("10\\.\\d{4,9}/\\S*\\w");

    private Citations() {}

    /** Returns the works of a run or a plan, without those of models that have no effect on it. */
    public static List<String> of(Experiment experiment) {
        Set<ModelType> idle = IdleModels.in(experiment.cells());
        return of(experiment.models().stream().filter(type -> !idle.contains(type)));
    }

    public static List<String> of(Stream<ModelType> models) {
        Map<String, String> byWork = new LinkedHashMap<>();
        Stream.concat(Stream.of(PAPER), models.map(ModelType::citation))
                .filter(citation -> !citation.isEmpty())
                .forEach(citation -> byWork.putIfAbsent(work(citation), citation));
        return List.copyOf(byWork.values());
    }

    /** A work is known by its DOI if it has one, so that it is listed once however its citations are worded. */
    private static String work(String citation) {
        Matcher doi = DOI.matcher(citation);
        return doi.find() ? doi.group().toLowerCase(Locale.ROOT) : citation;
    }
}
