package org.groundroll.method.inversion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.groundroll.numerics.Stats;
import org.groundroll.numerics.Vectors;

/**
 * The genetic algorithm of Yamanaka and Ishida (1996): binary genes, selection by fitness, the best kept in every
 * generation, and a rate of mutation that rises as the population loses its variety.
 */
final class GeneticSearch {
    private static final int BITS = 8;
    private static final double CROSSOVER = 0.7;

    private record Individual(int[] genes, double[] model, double[] predicted, double misfit) {}

    private final InverseProblem problem;
    private final Random random;

    GeneticSearch(InverseProblem problem, Random random) {
        this.problem = problem;
        this.random = random;
    }

    /** @param patience the search has converged when this many generations bring no gain of 0.1 % */
    double[] best(int population, int generations, int patience) {
        List<Individual> living = Stream.generate(
                        () -> grow(random.ints(problem.size(), 0, 1 << BITS).toArray(), problem.data.velocities()))
                .limit(population)
                .toList();
        Individual elite = Collections.min(living, Comparator.comparingDouble(Individual::misfit));
        for (int generation = 1, lastGain = 0;
                generation < generations && generation - lastGain <= patience;
                generation++) {
            double mutation = mutationRate(living);
            double[] wheel = Vectors.of(living, individual -> 1 / (individual.misfit + 1e-12));
            Arrays.parallelPrefix(wheel, Double::sum);
            List<Individual> children = new ArrayList<>(List.of(elite));
            while (children.size() < population) {
                children.add(breed(spin(living, wheel), spin(living, wheel), mutation));
            }
            living = children;
            Individual fittest = Collections.min(living, Comparator.comparingDouble(Individual::misfit));
            lastGain = fittest.misfit < 0.999 * elite.misfit ? generation : lastGain;
            elite = fittest;
        }
        return elite.model;
    }

    private Individual spin(List<Individual> living, double[] wheel) {
        return living.get(Math.min(
                wheel.length - 1,
                Math.abs(Arrays.binarySearch(wheel, random.nextDouble() * wheel[wheel.length - 1]) + 1)));
    }

    private Individual breed(Individual mother, Individual father, double mutation) {
        int[] genes = mother.genes.clone();
        int length = genes.length * BITS;
        for (int bit = random.nextDouble() < CROSSOVER ? random.nextInt(length) : length; bit < length; bit++) {
            genes[bit / BITS] ^= (genes[bit / BITS] ^ father.genes[bit / BITS]) & (1 << (bit % BITS));
        }
        // The gaps between mutated bits are geometric, which spares a random number for each bit.
        for (int bit = -1; (bit += 1 + (int) (Math.log(1 - random.nextDouble()) / Math.log(1 - mutation))) < length; ) {
            genes[bit / BITS] ^= 1 << (bit % BITS);
        }
        return Arrays.equals(genes, mother.genes) ? mother : grow(genes, mother.predicted);
    }

    /** Genes are Gray-coded, so that neighbouring values differ in one bit. */
    private Individual grow(int[] genes, double[] guess) {
        double[] model = Vectors.of(genes.length, j -> {
            int level = 0;
            for (int code = genes[j]; code != 0; code >>= 1) {
                level ^= code;
            }
            return problem.lower[j] + (problem.upper[j] - problem.lower[j]) * level / ((1 << BITS) - 1);
        });
        double[] predicted = problem.predict(model, guess);
        return new Individual(genes, model, predicted, problem.chiSquare(predicted));
    }

    /** The deviation of a logarithm is the coefficient of variation by which the rate is set. */
    private double mutationRate(List<Individual> living) {
        double variety = Stats.mean(Vectors.of(
                problem.size(), j -> Stats.deviation(Vectors.of(living, individual -> individual.model[j]))));
        return variety > 0.1 ? 0.01 : variety > 0.02 ? 0.05 : 0.1;
    }
}
