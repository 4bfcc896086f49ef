package org.striation.mechanics.plasticity;

import org.eclipse.jdt.annotation.Nullable;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;

/**
 * The integrator of cyclic plasticity: one point that follows a given tensor along straight segments. It finds where
 * each segment meets the yield surface, and divides the rest into as many steps as its error estimate asks for. One
 * thread uses a point. Stresses are in MPa, and tensors are laid out as in {@link Tensors}, with tensor shear strains.
 */
public final class MaterialPoint {
    private static final int SIZE = Tensors.SIZE;
    private static final int N = Deviators.N;
    private static final int MOST_ATTEMPTS = 5000;
    private static final int CONTACT_ITERATIONS = 40;
    private static final double SHORTEST_STEP = 1e-9;
    private static final double ON_SURFACE = 1e-7;
    /** The error allowed in one step, as a share of the stress or strain. */
    private static final double STEP_ERROR = 2e-4;
    /** Beyond this equivalent plastic strain the point has collapsed, and small strains no longer describe it. */
    static final double COLLAPSE = 2;

    private final PlasticMaterial material;
    private final Control control;
    private final Hardening moving;
    private final double[] freeNormal;
    private final BackStress back;
    private final ReturnMapping mapping;
    private final double[] stiffness;
    private final double[] from = new double[SIZE];
    private final double[] to = new double[SIZE];
    private final double[] elastic = new double[SIZE];
    /** Added to the elastic stress, so that a residual stress is not relieved by the plastic strain that made it. */
    private final double[] shift = new double[SIZE];

    private final double[] drive = new double[N];
    private final double[] direction = new double[N];
    /** The centre of the yield surface as the elastic stress sees it: back stress plus relief. */
    private final double[] centre = new double[N];

    private final double[] relative = new double[N];
    private final double[] normal = new double[N];
    /** The multiplier for each unit of outward stress in the last step, from which the next one starts. */
    private double compliance;

    private double backSize;
    private double fromRadius;
    private double toRadius;
    private @Nullable Observer observer;

    /** A listener for the steps of plastic flow. */
    public interface Observer {
        /** Takes the six stress components at both ends of a step, and the increment of accumulated plastic strain. */
        void flowed(double[] before, double[] after, double increment);
    }

    /**
     * @param moving the hardening that moves the yield surface: the material's, or that of a notch
     * @param freeNormal at a notch, the direction whose normal stress yielding leaves alone; else empty
     */
    MaterialPoint(PlasticMaterial material, Control control, Hardening moving, double... freeNormal) {
        this.material = material;
        this.control = control;
        this.moving = moving;
        this.freeNormal = freeNormal.clone();
        back = new BackStress(moving);
        stiffness = control.stiffness();
        mapping = new ReturnMapping(material.surface(), back, stiffness);
        toRadius = moving.yieldStress();
    }

    /**
     * A point in the same state, which moves on without this one and has no observer.
     *
     * @since 1.1
     */
    public MaterialPoint copy() {
        MaterialPoint copy = new MaterialPoint(material, control, moving, freeNormal);
        copy.back.copyFrom(back);
        System.arraycopy(from, 0, copy.from, 0, SIZE);
        System.arraycopy(to, 0, copy.to, 0, SIZE);
        System.arraycopy(shift, 0, copy.shift, 0, SIZE);
        System.arraycopy(centre, 0, copy.centre, 0, N);
        copy.compliance = compliance;
        copy.backSize = backSize;
        copy.toRadius = toRadius;
        return copy;
    }

    /**
     * Gives a point that has not moved yet an initial stress, as if it had been strained to it along the hardening
     * curve. The tensors given later must include it: one whose elastic stress equals the residual stress leaves the
     * point as it is.
     *
     * @param residual six components in MPa
     * @return this point
     * @since 1.1
     */
    public MaterialPoint withResidualStress(double... residual) {
        System.arraycopy(residual, 0, to, 0, SIZE);
        place(1);
        if (Deviators.norm(drive) > moving.yieldStress()) {
            back.attempt(
                    BackStress.strainToCarry(material.hardening(), drive, COLLAPSE), new double[N], new double[N * N]);
            commit();
            double[] relieved = stress();
            for (int i = 0; i < SIZE; i++) {
                shift[i] = residual[i] - relieved[i];
                to[i] += shift[i];
            }
        }
        return this;
    }

    /** Sets the listener for plastic flow, in place of any earlier one. */
    public void observe(Observer flow) {
        observer = flow;
    }

    /**
     * Moves to the next given tensor, whose six components start at the offset {@code at} and mean what the point's
     * {@link Control} says.
     *
     * @return false if the point found no equilibrium or has collapsed; it is then of no further use
     */
    public boolean moveTo(double[] given, int at) {
        return moveTo(given, at, moving.yieldStress());
    }

    /** As {@link #moveTo(double[], int)}, while the yield stress changes linearly to a new value. */
    public boolean moveTo(double[] given, int at, double yieldStress) {
        System.arraycopy(to, 0, from, 0, SIZE);
        control.elasticStress(given, at, to);
        for (int i = 0; i < SIZE; i++) {
            to[i] += shift[i];
        }
        if (!(yieldStress > 0) || !Double.isFinite(Tensors.j2(to, 0))) {
            return false;
        }
        fromRadius = toRadius;
        toRadius = yieldStress;
        double reached = 0;
        double step = 1;
        for (int attempt = 0; attempt < MOST_ATTEMPTS && step > SHORTEST_STEP; attempt++) {
            double end = Math.min(1, reached + step);
            if (excess(end) <= ON_SURFACE * (yieldStress + Deviators.norm(drive))) {
                reached = end;
                step *= 2;
                compliance = 0;
            } else {
                reached = contact(reached, end);
                double ratio = flow(reached, end);
                step = (end - reached) * (ratio < Double.MAX_VALUE ? Math.clamp(0.9 / Math.sqrt(ratio), 0.1, 4) : 0.25);
                reached = ratio <= 1 ? end : reached;
            }
            if (reached >= 1) {
                return Deviators.norm(back.plasticStrain()) < COLLAPSE;
            }
        }
        return false;
    }

    /** Puts the point at a share of its segment without flow, and returns how far it then lies outside the surface. */
    private double excess(double share) {
        place(share);
        for (int i = 0; i < N; i++) {
            relative[i] = drive[i] - centre[i];
        }
        return material.surface().gradient(relative, normal) - radius(share);
    }

    private void place(double share) {
        for (int i = 0; i < SIZE; i++) {
            elastic[i] = share == 1 ? to[i] : from[i] + share * (to[i] - from[i]);
        }
        Tensors.toDeviatoric(elastic, 0, drive, 0);
    }

    private double radius(double share) {
        return fromRadius + share * (toRadius - fromRadius);
    }

    /** The last share at which the point is on the surface. That is convex, so Newton's method nears it from outside. */
    private double contact(double inside, double outside) {
        for (int i = 0; i < SIZE; i++) {
            elastic[i] = to[i] - from[i];
        }
        Tensors.toDeviatoric(elastic, 0, direction, 0);
        double tolerance = ON_SURFACE * toRadius / 2;
        if (excess(inside) > -tolerance && slope() >= 0) {
            return inside;
        }
        compliance = 0;
        double share = outside;
        for (int iteration = 0; iteration < CONTACT_ITERATIONS; iteration++) {
            double excess = excess(share);
            if (excess <= tolerance || share == inside) {
                break;
            }
            share = slope() > 0 ? Math.max(inside, share - excess / slope()) : inside;
        }
        return share;
    }

    private double slope() {
        return Deviators.dot(normal, direction) - (toRadius - fromRadius);
    }

    /** Tries a plastic step from the point of contact, and keeps it if its error is at most 1 of that allowed. */
    private double flow(double start, double end) {
        place(end);
        double push = Math.max(0, slope()) * (end - start);
        if (!mapping.solve(drive, radius(end), compliance * push, relative)) {
            compliance = 0;
            return Double.POSITIVE_INFINITY;
        }
        double increment = mapping.multiplier();
        compliance = push > 0 ? Math.min(increment / push, 1 / toRadius) : 0;
        double[] plastic = back.plasticStrain();
        double stress = radius(end) + backSize;
        double strain = stress / (3 * material.elasticity().shearModulus()) + Deviators.norm(plastic);
        double turn = Deviators.distance(normal, mapping.normal());
        double ratio = (increment * turn / 2 / strain + back.error() / stress) / STEP_ERROR;
        if (ratio <= 1) {
            keep(start, end, increment);
        }
        return ratio;
    }

    private void keep(double start, double end, double increment) {
        Observer told = observer;
        double[] before = told == null ? from : stressAt(start);
        commit();
        if (told != null) {
            told.flowed(before, stressAt(end), increment);
        }
    }

    private void commit() {
        back.commit();
        findCentre();
    }

    private void findCentre() {
        back.sum(moving, centre);
        backSize = Deviators.norm(centre);
        double[] plastic = back.plasticStrain();
        for (int i = 0; i < N; i++) {
            for (int j = 0; j < N; j++) {
                centre[i] += stiffness[i * N + j] * plastic[j];
            }
        }
    }

    /** Whether {@link StressDrivenFlow} can move this point. */
    boolean followsStress() {
        return observer == null
                && control.isStress()
                && material.surface().isVonMises()
                && moving.recovery() == Hardening.Recovery.THRESHOLD
                && toRadius == moving.yieldStress();
    }

    /** The fast integrator in this point's state, which it leaves alone. */
    LongBlock runner(TensorHistory given) {
        place(1);
        StressDrivenFlow flow = new StressDrivenFlow(material, back, drive);
        return new LongBlock(flow, given.plus(shift), material.elasticity(), freeNormal);
    }

    /** Takes the state in which the fast integrator has ended a block. */
    void resume(StressDrivenFlow flow, TensorHistory given) {
        given.plus(shift).at(given.steps() - 1, to, 0);
        flow.store(back);
        findCentre();
        compliance = 0;
    }

    /** A new array with the stress at the end of the last move. */
    public double[] stress() {
        return stressAt(1);
    }

    /** A new array with the total strain at the end of the last move. */
    public double[] strain() {
        double[] strain = material.elasticity().strain(stress());
        double[] plastic = new double[SIZE];
        Tensors.fromDeviatoric(back.plasticStrain(), 0, 0, plastic, 0);
        for (int i = 0; i < SIZE; i++) {
            strain[i] += 1.5 * plastic[i];
        }
        return strain;
    }

    private double[] stressAt(double share) {
        place(share);
        double[] stress = elastic.clone();
        control.relieve(back.plasticStrain(), stress, 0);
        if (freeNormal.length > 0) {
            double[] fall = new double[N];
            back.sum(material.hardening(), fall);
            for (int i = 0; i < N; i++) {
                fall[i] -= centre[i];
            }
            double[] change = new double[SIZE];
            Tensors.fromDeviatoric(fall, 0, 0, change, 0);
            double across = Tensors.resolve(change, 0, freeNormal, freeNormal);
            for (int i = 0; i < SIZE; i++) {
                stress[i] += change[i] - (i < 3 ? across : 0);
            }
        }
        return stress;
    }
}
