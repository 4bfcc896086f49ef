package org.striation.criterion.crackgrowth;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.plane.Plane;
import org.striation.toolkit.ChannelExtremes;
import org.striation.toolkit.count.CountedLoad;
import org.striation.toolkit.count.LoopCounter;
import org.striation.toolkit.path.AngleSearch;
import org.striation.toolkit.path.PrincipalAxes;

/** Finds the normal of a crack at a location, and measures the stresses that do not open it. */
record OpeningDirection(List<CountedLoad.Pass<CrackLoad.Block>> passes, LoopCounter counter) {
    static final double[] X = {1, 0, 0};
    static final double[] Y = {0, 1, 0};
    static final double[] Z = {0, 0, 1};

    /** The weights on a tensor's components that give a · S · b. */
    static double[] weights(double[] a, double... b) {
        return new double[] {
            a[0] * b[0],
            a[1] * b[1],
            a[2] * b[2],
            a[0] * b[1] + a[1] * b[0],
            a[1] * b[2] + a[2] * b[1],
            a[2] * b[0] + a[0] * b[2]
        };
    }

    /** The one range of a · S · b that grows a crack as all its cycles do, with an exponent of 3. */
    double size(double[] a, double... b) {
        double[] sum = {0};
        for (CountedLoad.Pass<CrackLoad.Block> pass : passes) {
            counter.count(
                    CountedLoad.signal(pass.kept().stress(), weights(a, b)),
                    (range, _, count, _, _) -> sum[0] += pass.weight() * count * range * range * range);
        }
        return Math.cbrt(Math.max(0, sum[0]));
    }

    /** The most damaging direction in the plane of two unit vectors at right angles. */
    double[] inPlane(double[] u, double... v) {
        return turned(u, v, AngleSearch.peak(angle -> size(turned(u, v, angle), turned(u, v, angle))));
    }

    private static double[] turned(double[] u, double[] v, double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return new double[] {cos * u[0] + sin * v[0], cos * u[1] + sin * v[1], cos * u[2] + sin * v[2]};
    }

    /** Without a surface, it is the best of the principal axes of the changes between extreme steps. */
    double[] inSpace() {
        List<double[]> axes = new ArrayList<>();
        axes.add(X);
        passes.forEach(pass -> addAxes(pass.kept().stress(), axes));
        return axes.stream()
                .map(axis -> new Rated(axis, size(axis, axis)))
                .max(Comparator.comparingDouble(Rated::size))
                .orElseThrow()
                .axis();
    }

    private record Rated(double[] axis, double size) {}

    private static void addAxes(TensorHistory stress, List<double[]> axes) {
        double[][] extremes = ChannelExtremes.tensors(stress);
        for (int i = 1; i < extremes.length; i++) {
            double[] change = new double[Tensors.SIZE];
            for (int k = 0; k < change.length; k++) {
                change[k] = extremes[i][k] - extremes[i - 1][k];
            }
            if (Tensors.j2(change, 0) > 0) {
                Plane frame = PrincipalAxes.of(change).frame();
                for (double[] axis : List.of(frame.normal(), frame.direction(), frame.across())) {
                    if (axes.stream().noneMatch(known -> isParallel(known, axis))) {
                        axes.add(axis);
                    }
                }
            }
        }
    }

    private static boolean isParallel(double[] a, double... b) {
        return Math.abs(a[0] * b[0] + a[1] * b[1] + a[2] * b[2]) > 1 - 1e-8;
    }

    /**
     * The principal range over that which opens a crack whose normal is x.
     *
     * @param alone whether the stress is a lone history, whose axes the user may have mistaken; at a toe, z leaves the surface
     */
    double underrating(boolean alone) {
        double opening = size(X, X);
        double shear = alone ? Math.hypot(size(X, Y), size(X, Z)) : size(X, Y);
        double principal = opening / 2 + Math.hypot(opening / 2, shear);
        double other = Math.max(size(Y, Y), alone ? Math.max(size(Z, Z), size(Y, Z)) : 0);
        double greatest = Math.max(principal, other);
        return greatest == 0 ? 1 : greatest / opening;
    }
}
