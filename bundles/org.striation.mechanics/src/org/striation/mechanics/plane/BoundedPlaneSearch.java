package org.striation.mechanics.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.internal.VectorSupport;
import org.striation.mechanics.path.StressPath;
import org.striation.mechanics.plane.OuterPlaneStresses.Resolved;

/**
 * A plane search that comes within 0.1 % of the true maximum, for functions whose fall around a maximum is bounded, as
 * that of every convex measure of the stresses is. Cells of planes are quartered for as long as one could hold a value
 * that much greater than the best found, which is then refined as in {@link PlaneSearch}. A maximum near zero, which
 * compression can cause, is found within 0.01 % of the fall instead. An instance serves one thread.
 */
public final class BoundedPlaneSearch {
    /** A little under 0.1 %, for the rounding of the vector code. */
    private static final double TOLERANCE = 9e-4;

    private static final double LEAST_SCALE = 0.1;
    private static final double FIRST_STEP = 0.02;
    private static final double RESOLUTION = 0.011;
    private static final double TIE_RESOLUTION = 0.001;
    private static final double APART = Math.cos(Math.toRadians(9));
    private static final int MOST_STARTS = 40;
    private static final double ROOT3 = Math.sqrt(3);

    private final PlaneCells cells = new PlaneCells();
    private final PlaneStresses stresses = new PlaneStresses();
    private final StressPath path = new StressPath();
    private final CellStresses scalar = new ScalarCellStresses();
    private final boolean allowVectors;
    private @Nullable CellStresses vector;
    private double[] values = new double[0];

    /** A search that uses the Vector API where the JVM has it. */
    public BoundedPlaneSearch() {
        this(true);
    }

    /** A search that uses the Vector API only if it is allowed and the JVM has it. */
    BoundedPlaneSearch(boolean allowVectors) {
        this.allowVectors = allowVectors;
    }

    /** The best plane so far of one function. */
    private final class Target {
        private final PlaneFunction function;
        private final double fall;
        private final double tolerance;
        private CriticalPlane best = new CriticalPlane(Plane.ofNormal(1, 0, 0), Double.NEGATIVE_INFINITY);

        Target(PlaneFunction function, double fall, int power) {
            tolerance = power * TOLERANCE;
            this.function = function;
            this.fall = fall;
        }

        /** Takes the cells' values, or upper bounds of them, and marks the cells that could be better. */
        void judge(boolean exact) {
            int top = 0;
            for (int cell = 1; cell < cells.count; cell++) {
                top = values[cell] > values[top] ? cell : top;
            }
            if (values[top] > best.value()) {
                Plane plane = cells.plane(top);
                double value = exact ? values[top] : function.at(plane);
                best = value > best.value() ? new CriticalPlane(plane, value) : best;
            }
            cells.mark(values, fall, bar());
        }

        /** Takes a value that one cell reaches, and marks it if it could be better. */
        void judge(int cell, double value) {
            best = value > best.value() ? new CriticalPlane(cells.plane(cell), value) : best;
            if (value + fall * cells.reach[cell] > bar()) {
                cells.mark(cell);
            }
        }

        double bar() {
            return best.value() + tolerance * Math.max(Math.abs(best.value()), LEAST_SCALE * fall) + 1e-12 * fall;
        }

        void evaluate() {
            reserve();
            for (int cell = 0; cell < cells.count; cell++) {
                values[cell] = function.at(cells.plane(cell));
            }
            judge(true);
        }

        CriticalPlane refined() {
            return new Climb(function, 2, RESOLUTION)
                    .from(new CriticalPlane(best.plane(), function.at(best.plane())), FIRST_STEP);
        }
    }

    private void reserve() {
        values = values.length < cells.count ? new double[2 * cells.count] : values;
    }

    /**
     * The maximum of a function over all planes.
     *
     * @param fall a bound on its curvature: at an angle of a radians from its maximum, the function is at most
     *     {@code fall} × a² lower
     */
    public CriticalPlane maximum(PlaneFunction function, double fall) {
        Target target = new Target(function, fall, 1);
        cells.reset();
        do {
            target.evaluate();
        } while (cells.splitMarked());
        return target.refined();
    }

    /**
     * As {@link #maximum(PlaneFunction, double)}, but where several planes or a continuous family tie, it returns the
     * one of the greatest damage. The value returned is the function's.
     */
    public CriticalPlane maximum(PlaneFunction function, double fall, PlaneFunction damage) {
        if (!(fall > 0)) {
            return PlaneSearch.STANDARD.maximum(function, damage);
        }
        Target target = new Target(function, fall, 1);
        List<CriticalPlane> rivals = new ArrayList<>();
        cells.reset();
        do {
            target.evaluate();
            double floor = Climb.lowestTie(target.best.value());
            for (int cell = 0; cell < cells.count; cell++) {
                double bound = values[cell] + fall * cells.reach[cell];
                if (bound >= floor && bound <= target.bar()) {
                    rivals.add(new CriticalPlane(cells.plane(cell), values[cell]));
                }
            }
        } while (cells.splitMarked());
        rivals.add(target.best);
        rivals.sort((a, b) -> Double.compare(b.value(), a.value()));
        Climb climb = new Climb(function, 2, TIE_RESOLUTION);
        List<CriticalPlane> maxima = distinct(rivals, 2 * target.best.value() - target.bar());
        maxima.replaceAll(start -> climb.from(start, FIRST_STEP));
        return climb.mostDamaging(maxima, damage);
    }

    private static List<CriticalPlane> distinct(List<CriticalPlane> highestFirst, double floor) {
        List<CriticalPlane> starts = new ArrayList<>();
        for (CriticalPlane rival : highestFirst) {
            boolean apart = starts.size() < MOST_STARTS && rival.value() >= floor - 2 * TOLERANCE * Math.abs(floor);
            for (int k = 0; apart && k < starts.size(); k++) {
                apart = starts.get(k).plane().cosine(rival.plane()) < APART;
            }
            if (apart) {
                starts.add(rival);
            }
        }
        return starts;
    }

    /**
     * The maximum of each measure for one stress history, in the order of the measures. One pass over the planes serves
     * all.
     */
    public List<CriticalPlane> maxima(TensorHistory history, PlaneMeasure... measures) {
        stresses.load(history);
        double radius = path.load(history).radius();
        double spread = 2 / ROOT3 * path.vonMisesBound();
        Target[] targets = new Target[measures.length];
        Arrays.setAll(
                targets,
                k -> new Target(
                        plane -> stresses.on(plane).measure(measures[k]),
                        measures[k].fall(radius / ROOT3, spread),
                        measures[k].power()));
        cells.reset();
        stresses.outer()
                .ifPresentOrElse(
                        outer -> searchFromOutside(outer, measures, targets),
                        () -> search(source(history.path()), measures, targets));
        return Arrays.stream(targets).map(Target::refined).toList();
    }

    /**
     * The path of the history that {@link #maxima} was last given, which spares a caller loading its own.
     *
     * @return an object that the next search overwrites, and that the caller must not load
     * @since 1.1
     */
    public StressPath path() {
        return path;
    }

    private void search(CellStresses source, PlaneMeasure[] measures, Target... targets) {
        if (source.hasBounds()) {
            judge(source, false, measures, targets);
            cells.keepMarked();
        }
        do {
            judge(source, true, measures, targets);
        } while (cells.splitMarked());
    }

    /** The outermost steps give lower bounds, which suffice to keep a cell. To drop one takes a look further in. */
    private void searchFromOutside(OuterPlaneStresses outer, PlaneMeasure[] measures, Target... targets) {
        do {
            reserve();
            Resolved[] planes = new Resolved[cells.count];
            Arrays.setAll(planes, cell -> outer.new Resolved(cells.plane(cell)).estimate());
            for (int k = 0; k < measures.length; k++) {
                for (int cell = 0; cell < planes.length; cell++) {
                    values[cell] = planes[cell].lowerBound(measures[k]);
                }
                targets[k].judge(true);
            }
            for (int cell = 0; cell < planes.length; cell++) {
                while (!cells.isMarked(cell) && !planes[cell].confirm(limit(cells.reach[cell], measures, targets))) {
                    for (int k = 0; k < measures.length; k++) {
                        targets[k].judge(cell, planes[cell].lowerBound(measures[k]));
                    }
                }
            }
        } while (cells.splitMarked());
    }

    private static OuterPlaneStresses.Limit limit(double reach, PlaneMeasure[] measures, Target... targets) {
        return (shear, normalMax, normalMin) -> {
            for (int k = 0; k < measures.length; k++) {
                if (measures[k].of(shear, normalMax, normalMin) + targets[k].fall * reach > targets[k].bar()) {
                    return false;
                }
            }
            return true;
        };
    }

    private CellStresses source(LoadPath load) {
        // Vector code is slow until it is compiled, so it does not pay for a lone history.
        if (allowVectors && load.isShared() && !stresses.centred().elliptic && VectorSupport.isPresent()) {
            CellStresses known = vector;
            CellStresses lanes = known == null ? new VectorCellStresses() : known;
            vector = lanes;
            if (lanes.load(stresses, path)) {
                return lanes;
            }
        }
        scalar.load(stresses, path);
        return scalar;
    }

    private void judge(CellStresses source, boolean exact, PlaneMeasure[] measures, Target... targets) {
        reserve();
        source.evaluate(cells, exact);
        for (int k = 0; k < measures.length && cells.count > 0; k++) {
            source.measure(measures[k], cells.count, values);
            targets[k].judge(exact);
        }
    }
}
