package org.striation.lab.contract;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.striation.api.Declaration;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.Location;
import org.striation.api.criterion.Outcome;
import org.striation.api.explain.Explanation;
import org.striation.mechanics.Tensors;
import org.striation.toolkit.strainlife.YieldEnvelope;

/**
 * Stands in for the criterion behind a stage, and notes what reaches it. Its index is the von Mises amplitude over the
 * strength, and its bound on damage is exact.
 *
 * @param strength in MPa
 * @param properties those that the stage changed for this probe
 * @param sights receives every call, from any thread
 */
record Probe(double strength, Mood mood, Map<String, Double> properties, Queue<Probe.Sight> sights)
        implements Assessor {
    /** A quantity that differs for any two histories, and that no stage knows. */
    static final String CHECKSUM = "trialChecksum";

    static final Flag DOUBT = new Flag("out-of-phase", "a doubt of the trial criterion");
    static final double DOUBT_FACTOR = 1.7;

    /** What the probe does beside setting its quantities. */
    enum Mood {
        CALM,
        FLAGS,
        FAILS
    }

    /** One call: what was handed over, and to the probe of which properties. */
    record Sight(Location location, Map<String, Double> properties) {
        boolean matches(Sight other) {
            return properties.equals(other.properties) && sameHistories(location, other.location);
        }
    }

    /** A criterion with these boolean attributes. */
    static Declaration declaration(List<String> traits) {
        Map<String, String> attributes = new TreeMap<>(Map.of("counter", "trial"));
        traits.forEach(trait -> attributes.put(trait, "true"));
        List<QuantitySpec> quantities = Stream.of(QuantitySpec.FATIGUE_INDEX, QuantitySpec.DAMAGE, CHECKSUM)
                .map(name -> new QuantitySpec(name, "", ""))
                .toList();
        String id = "the trial criterion";
        return new Declaration(id, id, "", "", "org.striation.lab", "", List.of(), List.of(), quantities, attributes);
    }

    static boolean sameHistories(Location first, Location second) {
        return Arrays.equals(first.stress().values(), second.stress().values())
                && first.hasStrain() == second.hasStrain()
                && (!first.hasStrain()
                        || Arrays.equals(
                                first.strain().values(), second.strain().values()));
    }

    @Override
    public void assess(Location location, Outcome outcome) {
        double[] stress = see(location);
        double index = index(stress);
        outcome.set(QuantitySpec.FATIGUE_INDEX, index);
        outcome.set(QuantitySpec.DAMAGE, damage(index));
        outcome.set(CHECKSUM, Arrays.hashCode(stress));
        if (mood == Mood.FLAGS) {
            outcome.flag(DOUBT, DOUBT_FACTOR);
        } else if (mood == Mood.FAILS) {
            outcome.fail(DOUBT);
        }
    }

    @Override
    public void explain(Location location, Explanation explanation) {
        see(location);
        explanation.note(CHECKSUM);
    }

    @Override
    public double damageBound(Location location) {
        // The offer of an envelope is declined, and the stage then comes back with the true histories.
        return location.detail(YieldEnvelope.class).isPresent()
                ? Double.POSITIVE_INFINITY
                : damage(index(see(location)));
    }

    private double[] see(Location location) {
        sights.add(new Sight(location, properties));
        return location.stress().values();
    }

    private double index(double... stress) {
        double[] difference = new double[Tensors.SIZE];
        double range = 0;
        for (int a = 0; a < stress.length; a += Tensors.SIZE) {
            for (int b = 0; b < a; b += Tensors.SIZE) {
                for (int i = 0; i < Tensors.SIZE; i++) {
                    difference[i] = stress[a + i] - stress[b + i];
                }
                range = Math.max(range, Tensors.vonMises(difference, 0));
            }
        }
        return range / 2 / strength;
    }

    /** Any rising curve would do. */
    private static double damage(double index) {
        return 1e-3 * Math.pow(index, 5);
    }
}
