package org.striation.api.provisional.sample;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.Location;
import org.striation.api.io.Sites;

/**
 * A place at which a sampler has the component assessed. Its stress is linear in the solver's cases, so any criterion can
 * assess it, and its results are shown at its anchor node. It is immutable.
 *
 * @since 1.1
 */
public final class Station {
    private static final Sum NONE = new Sum(new int[0], new double[0]);

    private final int node;
    private final Stresses stresses;
    private final String side;
    private final List<Record> details;
    private final List<Flag> flags;

    /**
     * A share of the membrane stress that goes into other components of the station's stress, as when the shear force in a
     * wall adds to the moment at a toe. Both arrays have a tensor's six components, and nobody may change them.
     *
     * @param read the factor on each component of the membrane stress; their sum is one number
     * @param add the tensor that is added, times that number
     */
    public record Coupling(double[] read, double[] add) {}

    private record Sum(int[] sites, double[] weights) {
        static Sum of(int[] sites, double... weights) {
            if (sites.length == 0
                    || sites.length != weights.length
                    || !Arrays.stream(weights).allMatch(Double::isFinite)) {
                throw new IllegalArgumentException("A station needs at least one site, and a finite weight for each");
            }
            return new Sum(sites.clone(), weights.clone());
        }
    }

    private record Stresses(Sum own, Sum membrane, List<Coupling> couplings) {}

    private Station(int node, Stresses stresses, String side, List<Record> details, List<Flag> flags) {
        this.node = node;
        this.stresses = stresses;
        this.side = side;
        this.details = details;
        this.flags = flags;
    }

    /** A node, by its mesh index, with its own stress on each of its sides. */
    public static Station at(int node) {
        return new Station(node, new Stresses(NONE, NONE, List.of()), "", List.of(), List.of());
    }

    /**
     * A station whose tensor is a weighted sum of those at some sites, in the global axes, as when a stress is extrapolated
     * to a weld's toe. The arrays are copied.
     *
     * @param node the mesh index of the anchor
     * @param side what the results call this station among those of its node; may be empty
     * @param sites indices of {@link Sites}; at least one
     * @param weights one finite weight for each site
     */
    public static Station weighted(int node, String side, int[] sites, double[] weights) {
        return new Station(node, new Stresses(Sum.of(sites, weights), NONE, List.of()), side, List.of(), List.of());
    }

    /** This station with a weighted sum of sites, as in {@link #weighted}, that gives {@link Location#membrane}. */
    public Station withMembrane(int[] sites, double[] weights) {
        return new Station(
                node, new Stresses(stresses.own(), Sum.of(sites, weights), stresses.couplings()), side, details, flags);
    }

    /**
     * This station with a coupling.
     *
     * @throws IllegalStateException unless it is weighted and has a membrane stress
     */
    public Station withCoupling(Coupling coupling) {
        if (stresses.own().sites().length == 0 || stresses.membrane().sites().length == 0) {
            throw new IllegalStateException("A coupling needs a weighted station with a membrane stress");
        }
        Stresses coupled = new Stresses(stresses.own(), stresses.membrane(), joined(stresses.couplings(), coupling));
        return new Station(node, coupled, side, details, flags);
    }

    /** This station with a fact, such as a {@link Frame}, that criteria get from {@link Location#detail}. */
    public Station withDetail(Record detail) {
        return new Station(node, stresses, side, joined(details, detail), flags);
    }

    /** This station with a flag that its result will carry. */
    public Station withFlag(Flag flag) {
        return new Station(node, stresses, side, details, joined(flags, flag));
    }

    private static <T> List<T> joined(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }

    /** The mesh index of the anchor. */
    public int node() {
        return node;
    }

    /** A copy of the sites that are summed; empty for a node's own stress. */
    public int[] sites() {
        return stresses.own().sites().clone();
    }

    /** A copy of their weights. */
    public double[] weights() {
        return stresses.own().weights().clone();
    }

    /** A copy of the sites whose sum is the membrane stress; empty if it has none. */
    public int[] membraneSites() {
        return stresses.membrane().sites().clone();
    }

    /** A copy of their weights. */
    public double[] membraneWeights() {
        return stresses.membrane().weights().clone();
    }

    /** The couplings, in the order in which they were added. */
    public List<Coupling> couplings() {
        return stresses.couplings();
    }

    /** The name among the stations of its node; may be empty. */
    public String side() {
        return side;
    }

    /** The details, in the order in which they were added. */
    public List<Record> details() {
        return details;
    }

    /** The flags, in the order in which they were added. */
    public List<Flag> flags() {
        return flags;
    }
}
