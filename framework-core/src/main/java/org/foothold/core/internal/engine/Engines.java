package org.foothold.core.internal.engine;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.foothold.core.internal.data.Problems;
import org.foothold.core.internal.engine.markov.TooLarge;
import org.foothold.core.internal.engine.replicate.Simulation;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Feature;
import org.foothold.core.internal.model.Settings;

/** Chooses the engines for a cell, and says why a method that the cell asks for cannot be used. */
public final class Engines {
    private final ExactEngine exact;
    private final List<SimulatingEngine> simulating;

    /** The simulating engines come in the order in which they are preferred. */
    @Inject
    public Engines(ExactEngine exact, Set<SimulatingEngine> simulating) {
        this.exact = exact;
        this.simulating = List.copyOf(simulating);
    }

    /** Returns whether engines can serve {@code cell} by each method that it asks for. If not, it adds why, with a remedy. */
    public boolean check(Cell cell, Problems problems) {
        Settings.Method method = cell.settings().method();
        boolean lacksExact = method.solves() && !exact.canServe(cell);
        Optional<Feature> unsupported = cell.firstUnsupported(exact.features());
        if (lacksExact) {
            String why = unsupported
                    .map(feature -> " with " + feature.asObstacle())
                    .orElseGet(() -> ", since " + exact.obstacle(cell).orElseThrow());
            problems.add(
                    cell.placeOf("method"),
                    "method: the exact method cannot be used" + why
                            + ". Use 'method: simulate', for the experiment or in that scenario.");
        }
        // Simulation is the remedy for such a feature, so what would stop that too is said at once.
        boolean lacksSimulation =
                (method.simulates() || unsupported.isPresent()) && able(cell).isEmpty();
        if (lacksSimulation) {
            refuseSimulation(cell, problems);
        }
        return !lacksExact && !lacksSimulation;
    }

    /** Names each feature that no engine supports together with those before it, and the one that rules it out. */
    private void refuseSimulation(Cell cell, Problems problems) {
        List<SimulatingEngine> left = simulating;
        List<Feature> accepted = new ArrayList<>();
        for (Feature feature : cell.features()) {
            if (supporting(left, feature).isEmpty()) {
                String other = accepted.stream()
                        .filter(each -> supporting(supporting(simulating, each), feature)
                                .isEmpty())
                        .findFirst()
                        .map(each -> " with " + each.asObstacle())
                        .orElse(" in a simulation of such a cell");
                problems.add(
                        cell.placeOf(feature.key()),
                        feature.subject(cell) + " cannot be used" + other + ". " + feature.remedy());
            } else {
                left = supporting(left, feature);
                accepted.add(feature);
            }
        }
        if (accepted.equals(cell.features())) {
            problems.add(
                    cell.placeOf("conditioning"),
                    "conditioning: exact conditioning cannot be used, since "
                            + left.get(0).obstacle(cell).orElseThrow()
                            + ". Use 'conditioning: rejection'.");
        }
    }

    private static List<SimulatingEngine> supporting(List<SimulatingEngine> engines, Feature feature) {
        return engines.stream()
                .filter(engine -> engine.features().contains(feature))
                .toList();
    }

    public ExactEngine exact() {
        return exact;
    }

    /** Has the first engine that is able and affordable prepare a cell which has passed {@link #check}. */
    public Simulation prepare(Cell cell) {
        List<SimulatingEngine> able = able(cell);
        int last = able.size() - 1;
        for (SimulatingEngine engine : able.subList(0, last)) {
            try {
                if (engine.isAffordable(cell)) {
                    return engine.prepare(cell);
                }
            } catch (TooLarge e) {
                // The cost was only an estimate. The next engine takes over.
            }
        }
        return able.get(last).prepare(cell);
    }

    /** Tells whether a cell is best simulated by an engine that knows the chance of success. */
    public boolean knowsChance(Cell cell) {
        List<SimulatingEngine> able = able(cell);
        return able.get(0).knowsChance() && (able.size() == 1 || able.get(0).isAffordable(cell));
    }

    /** Has an engine that knows the chance of success prepare a cell whatever that costs, or throws {@link TooLarge}. */
    public Simulation prepareWithChance(Cell cell) {
        return able(cell).stream()
                .filter(SimulatingEngine::knowsChance)
                .findFirst()
                .orElseThrow(() ->
                        new TooLarge(simulating.get(0).obstacle(cell).orElse("no engine knows the chance of success")))
                .prepare(cell);
    }

    /** Tells whether a plan, which may take either method, tries the exact one for a cell. */
    public boolean plansExactly(Cell cell) {
        return !cell.has(Feature.REJECTION) && exact.canServe(cell) && exact.isAffordable(cell);
    }

    private List<SimulatingEngine> able(Cell cell) {
        return simulating.stream().filter(engine -> engine.canServe(cell)).toList();
    }
}
