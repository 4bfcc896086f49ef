package org.striation.mechanics.plane;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.internal.scan.OuterScan;
import org.striation.mechanics.plane.OuterPlaneStresses.Resolved;

/**
 * The normal stress and the shear path of a history on one plane after another. An instance serves one thread. A sine
 * of at least 256 steps is taken as the ellipse through them, which is less than 0.01 % larger. Of another long path that
 * many locations share, only the steps that could be extreme are resolved, to about a millionth of the stress range.
 *
 * <p>Call {@link #load}, then {@link #on}, and then ask for the stresses, which have the unit of the history.
 */
public final class PlaneStresses {
    private static final int SIZE = Tensors.SIZE;
    private static final int GROUP = CentredLoad.GROUP;

    private final Circle circle = new Circle();
    private final ResolvedAmplitudes amplitudes = new ResolvedAmplitudes();
    /** The shear along and across, and the normal stress, of three tensors. */
    private final double[] unit = new double[GROUP * 3];

    private CentredLoad load = new CentredLoad(new LoadPath(0, 1, new double[0], false));
    private double[] tensors = new double[(GROUP + 1) * SIZE];
    private double[] ellipse = new double[0];
    private double[] x = new double[1];
    private double[] y = new double[1];
    private double[] normal = new double[1];
    private double middleX;
    private double middleY;
    private double normalMax;
    private double normalMin;
    /** Negative until it is asked for. */
    private double shearAmplitude;
    /** What resolves a long load, and its current plane; null for any other load. */
    private @Nullable OuterPlaneStresses outer;

    private @Nullable Resolved resolved;

    /**
     * Loads a stress history, to which all later results refer.
     *
     * @return this object
     */
    public PlaneStresses load(TensorHistory history) {
        load = history.path().derived(CentredLoad.class, CentredLoad::new);
        tensors = load.tensors(history);
        OuterPlaneStresses known = outer;
        outer = null;
        resolved = null;
        LoadPath path = history.path();
        if (load.elliptic) {
            ellipse = load.ellipse(tensors);
        } else if (OuterScan.pays(path)) {
            outer = (known != null && known.path.equals(path) ? known : new OuterPlaneStresses(path, true))
                    .load(history);
        }
        return this;
    }

    /** What resolves the history, if its load is long. */
    Optional<OuterPlaneStresses> outer() {
        OuterPlaneStresses scan = outer;
        return scan == null ? Optional.empty() : Optional.of(scan);
    }

    CentredLoad centred() {
        return load;
    }

    double[] tensors() {
        return tensors;
    }

    /**
     * Resolves the history on a plane, to which all later results refer.
     *
     * @return this object
     */
    public PlaneStresses on(Plane plane) {
        OuterPlaneStresses scan = outer;
        if (scan == null) {
            resolveAll(plane);
        } else {
            resolved = scan.new Resolved(plane);
        }
        return this;
    }

    private void resolveAll(Plane plane) {
        shearAmplitude = -1;
        resolve(load.elliptic ? ellipse : tensors, load.elliptic ? 2 : load.columns.length, plane, 0);
        middleX = unit[0];
        middleY = unit[1];
        double middle = unit[2];
        if (load.elliptic) {
            resolve(ellipse, 0, plane, 0);
            resolve(ellipse, 1, plane, 1);
            double amplitude = Math.sqrt(unit[2] * unit[2] + unit[5] * unit[5]);
            normalMax = middle + amplitude;
            normalMin = middle - amplitude;
            return;
        }
        if (x.length < load.steps) {
            x = new double[load.steps];
            y = new double[load.steps];
            normal = new double[load.steps];
        }
        for (int c = 0; c < load.columns.length; c += GROUP) {
            for (int k = 0; k < GROUP; k++) {
                resolve(tensors, c + k, plane, k);
            }
            combine(c);
        }
        double high = normal[0];
        double low = high;
        for (int step = 1; step < load.steps; step++) {
            high = normal[step] > high ? normal[step] : high;
            low = normal[step] < low ? normal[step] : low;
        }
        normalMax = middle + high;
        normalMin = middle + low;
    }

    private void resolve(double[] t, int index, Plane plane, int slot) {
        resolve(t, index, plane, unit, slot);
    }

    /** Writes the shear along and across, and the normal stress, of one of several tensors into a slot of three. */
    static void resolve(double[] t, int index, Plane plane, double[] unit, int slot) {
        int at = index * SIZE;
        double[] n = plane.normal();
        double[] d = plane.direction();
        double[] a = plane.across();
        double tx = t[at] * n[0] + t[at + 3] * n[1] + t[at + 5] * n[2];
        double ty = t[at + 3] * n[0] + t[at + 1] * n[1] + t[at + 4] * n[2];
        double tz = t[at + 5] * n[0] + t[at + 4] * n[1] + t[at + 2] * n[2];
        unit[3 * slot] = tx * d[0] + ty * d[1] + tz * d[2];
        unit[3 * slot + 1] = tx * a[0] + ty * a[1] + tz * a[2];
        unit[3 * slot + 2] = tx * n[0] + ty * n[1] + tz * n[2];
    }

    private void combine(int column) {
        double[] first = load.columns[column], second = load.columns[column + 1], third = load.columns[column + 2];
        double x0 = unit[0], y0 = unit[1], n0 = unit[2], x1 = unit[3], y1 = unit[4], n1 = unit[5];
        double x2 = unit[6], y2 = unit[7], n2 = unit[8];
        boolean more = column > 0;
        for (int step = 0; step < first.length; step++) {
            double a = first[step], b = second[step], c = third[step];
            x[step] = (more ? x[step] : 0) + x0 * a + x1 * b + x2 * c;
            y[step] = (more ? y[step] : 0) + y0 * a + y1 * b + y2 * c;
            normal[step] = (more ? normal[step] : 0) + n0 * a + n1 * b + n2 * c;
        }
    }

    /** Applies a measure to the stresses on the current plane. */
    public double measure(PlaneMeasure measure) {
        return measure.of(shearAmplitude(), normalMax(), normalMin());
    }

    /** The greatest normal stress on the current plane, positive in tension. */
    public double normalMax() {
        Resolved scan = resolved;
        return scan == null ? normalMax : scan.normalMax();
    }

    /** The least normal stress on the current plane. */
    public double normalMin() {
        Resolved scan = resolved;
        return scan == null ? normalMin : scan.normalMin();
    }

    /** Ca: the radius of the smallest circle around the shear path. */
    public double shearAmplitude() {
        Resolved scan = resolved;
        if (scan != null) {
            return scan.shearAmplitude();
        }
        if (shearAmplitude < 0) {
            shearAmplitude = load.elliptic ? majorAxis() : circle.enclose(x, y, load.steps);
        }
        return shearAmplitude;
    }

    private double majorAxis() {
        double cosines = unit[0] * unit[0] + unit[1] * unit[1];
        double sines = unit[3] * unit[3] + unit[4] * unit[4];
        double mixed = unit[0] * unit[3] + unit[1] * unit[4];
        return Math.sqrt((cosines + sines) / 2 + Math.sqrt((cosines - sines) * (cosines - sines) / 4 + mixed * mixed));
    }

    /**
     * A new array with the mean shear: the centre of the smallest circle around the shear path, along the plane's
     * direction and across it.
     */
    public double[] shearCentre() {
        Resolved scan = resolved;
        if (scan != null) {
            return scan.shearCentre();
        }
        shearAmplitude();
        return load.elliptic
                ? new double[] {middleX, middleY}
                : new double[] {middleX + circle.centreX(), middleY + circle.centreY()};
    }

    /** Tσ of Papadopoulos: the root of (1/π) ∫ Ta² dψ, where Ta is the amplitude of the shear resolved in direction ψ. */
    public double generalisedShearAmplitude() {
        Resolved scan = resolved;
        if (scan != null) {
            resolveAll(scan.plane);
        }
        return load.elliptic
                ? Math.sqrt(unit[0] * unit[0] + unit[1] * unit[1] + unit[3] * unit[3] + unit[4] * unit[4])
                : amplitudes.of(x, y, load.steps);
    }
}
