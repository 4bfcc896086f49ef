package org.striation.toolkit.path;

import java.util.Arrays;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.plasticity.Elasticity;
import org.striation.mechanics.plasticity.TensorSpread;
import org.striation.toolkit.path.PathChords.Chord;

/**
 * How much more a turning strain damages than its longest chord, which is all that a criterion of one normal strain or of
 * one axis sees.
 */
public final class TurningStrain {
    /** The widest path that counts as nearly proportional. */
    private static final double NEARLY_PROPORTIONAL = 0.2;
    /** Empirical weights of the squared width, from tension-torsion tests; see docs/methods/strain-life.md. */
    private static final double ELASTIC_WEIGHT = 0.75;

    private static final double PLASTIC_WEIGHT = 3;

    /** Those weights fit the mean of the tests. So many times more keeps the worst within a factor of 3 in life. */
    private static final double SCATTER = 1.5;

    private final double width;
    private final double plasticShare;

    private TurningStrain(double width) {
        this.width = width;
        plasticShare = 0;
    }

    /** For an elastic stress whose deviator has a path of this {@link #width()}. */
    public static TurningStrain ofWidth(double width) {
        return new TurningStrain(width);
    }

    /**
     * For a stress that is taken as elastic, whose deviator has the path of the strain's.
     *
     * @param corners the stress at some of its steps, among which are all extremes
     */
    public static TurningStrain elastic(TensorHistory stress, TensorHistory corners) {
        TensorSpread spread = TensorSpread.ofDeviator(stress);
        return new TurningStrain(spread.rank() <= 1 ? 0 : width(PathChords.ofDeviator(corners), spread));
    }

    /** Takes total strain with tensor shear, step for step with the stress in MPa. */
    public TurningStrain(Elasticity elasticity, TensorHistory stress, TensorHistory strain) {
        TensorSpread spread = TensorSpread.ofDeviator(strain);
        if (spread.rank() <= 1) {
            width = 0;
            plasticShare = 0;
            return;
        }
        PathChords chords = PathChords.ofDeviator(strain);
        Chord longest = chords.longest();
        width = width(chords, spread);
        double[] ends = new double[2 * Tensors.SIZE];
        stress.at(longest.from(), ends, 0);
        stress.at(longest.to(), ends, Tensors.SIZE);
        double[] range = new double[Tensors.SIZE];
        Arrays.setAll(range, i -> ends[Tensors.SIZE + i] - ends[i]);
        double elastic = Tensors.vonMises(range, 0) / (2 * elasticity.shearModulus());
        plasticShare = Math.clamp(1 - elastic / Tensors.vonMises(longest.change(), 0), 0, 1);
    }

    /** A rest hides a wide cycle from the variance, and an overload hides many from the chords. */
    private static double width(PathChords chords, TensorSpread spread) {
        return Math.min(1, Math.max(chords.width(), spread.width(spread.mainAxis())));
    }

    /** The extent of the deviatoric strain path across its main direction over that along it: 0 on a line, 1 on a circle. */
    public double width() {
        return width;
    }

    /** Whether the path is too wide to count as nearly proportional, which it is above a width of 0.2. */
    public boolean isNotable() {
        return width > NEARLY_PROPORTIONAL;
    }

    /** How many times larger a proportional strain must be to do as much damage: from 1 to 2.2. */
    public double factor() {
        return Math.sqrt(1 + excess());
    }

    /** The same for the worst of the tests, not their mean: from 1 to 2.6. */
    public double upperFactor() {
        return Math.sqrt(1 + SCATTER * excess());
    }

    private double excess() {
        return (ELASTIC_WEIGHT + PLASTIC_WEIGHT * plasticShare) * width * width;
    }
}
