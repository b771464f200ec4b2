package org.foothold.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.GeometricDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.MersenneTwister;

/**
 * The model as plainly as it can be written: forwards in time, every individual with its gene copies, and failures
 * discarded. It shares no code with the product. Growth is Ricker's with r = 0.2, K = 60 and a = 4.
 */
final class IndividualBasedSimulator {
    static final String DYNAMICS = "{model: ricker, growth_rate: 0.2, capacity: 60, critical_size: 4}";
    static final int TARGET = 24;
    static final int SAMPLE = 6;
    static final int LOCI = 2;
    static final int SOURCE = 20;

    /** A gene copy. Its founder is the copy in which its lineage came to the new population. */
    static final class Copy {
        final Copy parent;
        final int generation;
        Copy founder;

        Copy(Copy parent, int generation) {
            this.parent = parent;
            this.generation = generation;
            founder = parent == null ? null : parent.founder;
        }
    }

    /** For each locus, two copies. */
    record Individual(List<List<Copy>> loci) {}

    record Outcome(
            int attempts, int founders, List<Integer> sizesBelowTarget, boolean wasEmpty, List<Individual> sample) {}

    String offspring = "poisson";
    int founders = 6;
    boolean poissonFounders;
    Map<Integer, Integer> releases = Map.of();
    boolean badYears;
    double sd;
    double survival = 1;
    double suitableSites = 1;
    int sampleAfter;

    /** Whether arrivals are born in a simulated source, which coalescence times need. It has Poisson offspring. */
    boolean withSource;

    private final MersenneTwister random = new MersenneTwister(1);
    private List<Individual> source = List.of();

    Outcome nextSuccess() {
        for (int attempts = 1; ; attempts++) {
            if (withSource) {
                // Long enough to forget the start: a pair has not coalesced by then with chance e^-15.
                source = Stream.generate(() -> unrelated(-600)).limit(SOURCE).toList();
                for (int generation = -599; generation < 0; generation++) {
                    source = bornInSource(SOURCE, generation);
                }
            }
            Outcome outcome = attempt(attempts);
            if (outcome != null) {
                return outcome;
            }
        }
    }

    private Outcome attempt(int attempts) {
        if (suitableSites < 1 && random.nextDouble() >= suitableSites) {
            return null;
        }
        int group = poissonFounders ? poisson(founders) : founders;
        List<Individual> population = new ArrayList<>();
        List<Integer> sizes = new ArrayList<>();
        int reached = -1;
        for (int generation = 0; ; generation++) {
            population = nextGeneration(population, generation);
            population.addAll(arrivals(generation == 0 ? group : releases.getOrDefault(generation, 0), generation));
            if (reached < 0 && population.size() >= TARGET) {
                reached = generation;
            }
            if (reached < 0) {
                sizes.add(population.size());
            } else if (generation == reached + sampleAfter) {
                shuffle(population);
                return population.isEmpty()
                        ? null
                        : new Outcome(
                                attempts,
                                group,
                                sizes,
                                sizes.contains(0),
                                population.subList(0, Math.min(SAMPLE, population.size())));
            }
            int now = generation;
            if (population.isEmpty() && releases.keySet().stream().noneMatch(later -> later > now)) {
                return null;
            }
        }
    }

    /** Returns the whole population at each time from 0 to the horizon, whatever becomes of it. */
    List<List<Individual>> follow(int horizon) {
        boolean suitable = random.nextDouble() < suitableSites;
        List<List<Individual>> times = new ArrayList<>();
        List<Individual> population = List.of();
        for (int time = 0; time <= horizon; time++) {
            population = nextGeneration(new ArrayList<>(population), time);
            population.addAll(arrivals(!suitable ? 0 : time == 0 ? founders : releases.getOrDefault(time, 0), time));
            times.add(population);
        }
        return times;
    }

    private List<Individual> arrivals(int released, int generation) {
        int count = (int) IntStream.range(0, released)
                .filter(i -> survival == 1 || random.nextDouble() < survival)
                .count();
        List<Individual> arrivals = withSource
                ? bornInSource(count, generation)
                : Stream.generate(() -> unrelated(generation)).limit(count).toList();
        arrivals.forEach(individual -> individual.loci().forEach(locus -> locus.forEach(copy -> copy.founder = copy)));
        if (offspring.equals("self-fertilising")) {
            arrivals.forEach(this::inbreed);
        }
        if (withSource) {
            source = bornInSource(SOURCE, generation);
        }
        return arrivals;
    }

    /** In each generation of selfing before it arrived, an individual got the same copy twice at half of its loci. */
    private void inbreed(Individual arrival) {
        while (random.nextDouble() < 0.7) {
            arrival.loci().stream()
                    .filter(locus -> random.nextBoolean())
                    .forEach(locus -> locus.get(1).founder = locus.get(0).founder);
        }
    }

    private List<Individual> bornInSource(int count, int generation) {
        List<Individual> born = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            addFamily(born, any(source), any(source), 1, generation);
        }
        return born;
    }

    private List<Individual> nextGeneration(List<Individual> adults, int generation) {
        List<Individual> children = new ArrayList<>();
        int n = adults.size();
        if (n == 0) {
            return children;
        }
        double expected = n
                * Math.exp(0.2 * (1 - n / 60.0) * (1 - 4.0 / n))
                * (!badYears ? 1 : random.nextDouble() < 0.2 ? 0.3 : 1.1)
                * (sd == 0 ? 1 : Math.exp(sd * random.nextGaussian() - sd * sd / 2));
        switch (offspring) {
            case "poisson" ->
                IntStream.range(0, poisson(expected))
                        .forEach(i -> addFamily(children, any(adults), any(adults), 1, generation));
            case "self-fertilising" -> {
                for (int seed = poisson(expected); seed > 0; seed--) {
                    Individual mother = any(adults);
                    List<Individual> others = adults.stream()
                            .filter(adult -> !adult.equals(mother))
                            .toList();
                    if (random.nextDouble() < 0.7) {
                        addFamily(children, mother, mother, 1, generation);
                    } else if (!others.isEmpty()) {
                        addFamily(children, mother, any(others), 1, generation);
                    }
                }
            }
            case "poisson-poisson" ->
                IntStream.range(0, poisson(expected / 2))
                        .forEach(i -> addFamily(children, any(adults), any(adults), poisson(2), generation));
            case "poisson-geometric" ->
                IntStream.range(0, poisson(expected / 2))
                        .forEach(i -> addFamily(
                                children,
                                any(adults),
                                any(adults),
                                new GeometricDistribution(random, 1.0 / 3).sample(),
                                generation));
            case "binomial" -> {
                shuffle(adults);
                for (int pair = 0, pairs = n / 2; pair < pairs; pair++) {
                    addFamily(
                            children,
                            adults.get(2 * pair),
                            adults.get(2 * pair + 1),
                            new BinomialDistribution(random, 4, expected / (4 * pairs)).sample(),
                            generation);
                }
            }
            case "two-sexes" -> {
                Map<Boolean, List<Individual>> byFemale =
                        adults.stream().collect(Collectors.partitioningBy(adult -> random.nextDouble() < 0.6));
                List<Individual> males = byFemale.get(false);
                for (Individual female : males.isEmpty() ? List.<Individual>of() : byFemale.get(true)) {
                    addFamily(children, female, any(males), poisson(expected / (0.6 * n)), generation);
                }
            }
            default -> throw new IllegalArgumentException(offspring);
        }
        return children;
    }

    private void addFamily(List<Individual> children, Individual mother, Individual father, int size, int generation) {
        for (int child = 0; child < size; child++) {
            List<List<Copy>> loci = new ArrayList<>();
            for (int locus = 0; locus < LOCI; locus++) {
                loci.add(List.of(
                        new Copy(any(mother.loci().get(locus)), generation),
                        new Copy(any(father.loci().get(locus)), generation)));
            }
            children.add(new Individual(loci));
        }
    }

    private static Individual unrelated(int generation) {
        return new Individual(Stream.generate(() -> List.of(new Copy(null, generation), new Copy(null, generation)))
                .limit(LOCI)
                .toList());
    }

    private int poisson(double mean) {
        return new PoissonDistribution(random, mean, 1e-12, 1000).sample();
    }

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private void shuffle(List<Individual> individuals) {
        for (int i = individuals.size() - 1; i > 0; i--) {
            Collections.swap(individuals, i, random.nextInt(i + 1));
        }
    }

    static int coalescenceTime(Copy first, Copy second) {
        Copy a = first;
        Copy b = second;
        while (!a.equals(b) && a.parent != null) {
            a = a.parent;
            b = b.parent;
        }
        return first.generation - a.generation;
    }
}
