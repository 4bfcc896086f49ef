package org.striation.mechanics.plasticity;

/**
 * The fast integrator, for a von Mises surface with thresholds that follows a given deviatoric stress. It solves the
 * equations of {@link MaterialPoint} by the trapezoidal rule, whose error is of second order, so that a step of a
 * measured load is seldom divided. What an iteration leaves unbalanced is carried into the next step, and does not add up.
 */
final class StressDrivenFlow {
    private static final int N = Deviators.N;
    private static final int ITERATIONS = 8;
    private static final int MOST_ATTEMPTS = 2000;
    /** The plastic strain that an iteration may leave unbalanced, as a share of the elastic strain. */
    private static final double UNBALANCED = 5e-4;
    /** The same for the stress, as a share of the yield stress. */
    private static final double OFF_SURFACE = 0.1;
    /** The plastic strain by which one step may err, as a share of the elastic strain. */
    private static final double STEP_ERROR = 1.3e-3;
    /** The flow turns fastest at the start of a step, so its first direction is taken this share of the step later. */
    private static final double LEAD = 0.02;
    /** The error of a step that has not converged, which halves it. */
    private static final double FAILED = 2;
    /** Squares of angles: one that is only rounding, and one that a long step is taken to turn by at least. */
    private static final double STRAIGHT = 1e-11;

    private static final double HIDDEN_TURN = 0.02;

    private final Hardening law;
    private final Hardening real;
    private final BackStressLanes back;
    private final double radius;
    private final double compliance;

    private final Deviator plastic;
    private final Deviator centre;
    private final Deviator nextCentre = new Deviator();
    private final Deviator reached;
    private final Deviator goal = new Deviator();
    private final Deviator trial = new Deviator();
    private final Deviator work = new Deviator();
    /** The directions of flow at both ends of a step. */
    private final Deviator first = new Deviator();

    private final Deviator last = new Deviator();
    /** The modulus of the terms that are not yet in lanes, and the plastic strain up to which they act as one. */
    private double restModulus;

    private double restRange;
    /** The plastic modulus at the end of the last step, from which the next one starts. */
    private double modulus;
    /** The accumulated plastic strain of the step in hand. */
    private double length;

    private boolean flowed;
    /** The factor on the errors that are allowed. */
    private double slack = 1;

    /** Starts from a copy of a point's back stresses, and the deviatoric stress at which it stands. */
    StressDrivenFlow(PlasticMaterial material, BackStress state, double... drive) {
        law = state.law();
        real = material.hardening();
        back = BackStressLanes.of(law, real);
        radius = law.yieldStress();
        compliance = 1 / (3 * material.elasticity().shearModulus());
        plastic = Deviator.of(state.plasticStrain());
        reached = Deviator.of(drive);
        double[] sum = new double[N];
        state.sum(law, sum);
        centre = Deviator.of(sum);
        while (back.awake() < state.awake()) {
            back.wake(state::strain);
        }
        findRest();
        modulus = law.modulusFrom(0);
    }

    private void findRest() {
        restModulus = law.modulusFrom(back.awake());
        restRange = back.awake() < law.terms() ? law.range(back.awake()) : Double.POSITIVE_INFINITY;
    }

    /** Allows errors this many times the usual ones from now on. */
    void allow(double factor) {
        slack = factor;
    }

    Deviator plasticStrain() {
        return plastic;
    }

    /** Whether the last move yielded. */
    boolean hasFlowed() {
        return flowed;
    }

    /** Moves to a stress. Returns false if it cannot, and is then of no further use. */
    boolean moveTo(Deviator drive) {
        flowed = false;
        goal.set(drive);
        double error = step();
        return error <= 1 || divide(drive, error);
    }

    /** Goes on in pieces, after the whole step has failed with this error. */
    private boolean divide(Deviator drive, double firstError) {
        double left = 1;
        double share = 1;
        double error = firstError;
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            if (error <= 1) {
                left -= share;
                share *= error < 0.05 ? 2 : 1;
            } else {
                share = Math.min(share, left) / (error < 16 ? 2 : 4);
            }
            goal.set(drive, share < left ? share / left - 1 : 0, work.difference(drive, reached));
            error = step();
            if (error <= 1 && share >= left) {
                return true;
            }
        }
        return false;
    }

    /** Tries a step to the goal. Returns the square of its error over that allowed, and keeps it if that is at most 1. */
    private double step() {
        double outside = trial.difference(goal, centre).square();
        double error = outside <= radius * radius ? 0 : flow(Math.sqrt(outside));
        if (error <= 1) {
            reached.set(goal);
        }
        return error;
    }

    /** The same for a plastic step, whose goal lies this far from the centre. */
    private double flow(double distance) {
        double stride = predict(distance);
        double strain = (radius + Math.sqrt(goal.square())) * compliance * slack;
        if (!solve(UNBALANCED * strain)) {
            modulus = law.modulusFrom(0);
            return FAILED;
        }
        double allowed = STEP_ERROR * strain;
        double error = error(stride, distance - radius) / (allowed * allowed);
        if (error <= 1) {
            back.commit();
            plastic.add(length / 2, work.set(first, 1, last));
            centre.set(nextCentre);
            flowed = true;
        }
        return error;
    }

    /**
     * The square of the trapezoid's error in plastic strain. That is a share of the step's length times its turn, which
     * grows with the stride and with a change of the modulus on the way, and is never over a half.
     */
    private double error(double stride, double excess) {
        double turn = work.difference(last, first).square();
        // In a long step the flow may turn away and back again, unless the path is straight.
        turn += turn > STRAIGHT ? HIDDEN_TURN * (stride < 4 ? stride / 4 : 1) : 0;
        double uneven = 1 - length * modulus / excess;
        double share = (stride + 12 * (uneven * uneven < 1 ? uneven * uneven : 1)) * (1.0 / 144);
        return length * length * turn * (share < 0.25 ? share : 0.25);
    }

    /** Finds where the step meets the surface, and guesses its end. Returns the square of its plastic part in radii. */
    private double predict(double distance) {
        double inside = first.difference(reached, centre).square();
        double square = work.difference(goal, reached).square() + Double.MIN_NORMAL;
        double outward = first.dot(work);
        double contact = 0;
        if (outward < 0 || inside < radius * radius) {
            double discriminant = outward * outward + square * (radius * radius - inside);
            contact = ((discriminant > 0 ? Math.sqrt(discriminant) : 0) - outward) / square;
            contact = contact < 1 ? contact : 1;
        }
        if (outward < 0) {
            modulus = law.modulusFrom(0);
        }
        double start = contact + LEAD * (1 - contact);
        first.add(start, work).scale(1 / Math.sqrt(inside + start * (2 * outward + start * square)));
        last.set(trial).scale(1 / distance);
        length = (distance - radius) / modulus;
        return (1 - contact) * (1 - contact) * square / (radius * radius);
    }

    private boolean solve(double tolerance) {
        double before = Math.sqrt(plastic.square());
        back.aim(first);
        for (int iteration = 0; iteration < ITERATIONS && before + length < MaterialPoint.COLLAPSE; iteration++) {
            while (before + length > restRange) {
                back.wake(_ -> plastic.toArray());
                findRest();
                back.aim(first);
            }
            back.attempt((float) length, first, last);
            if (balances(tolerance)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the attempt is good enough. If not, Newton's method mends its length, and the stress its last direction. */
    private boolean balances(double tolerance) {
        double half = length / 2;
        double reach = radius + back.sum(BackStressLanes.ACROSS) + restModulus * half;
        modulus = back.sum(BackStressLanes.ALONG) + restModulus;
        back.sum(nextCentre).add(restModulus, plastic).add(restModulus * half, work.set(first, 1, last));
        double square = work.difference(goal, nextCentre).add(-radius, last).square();
        double along = work.dot(last);
        // A residual along the flow lengthens the step, and one across it turns the step.
        double lever = length * modulus / reach;
        double unbalanced = along * along + lever * lever * (square - along * along);
        if (unbalanced <= tolerance * tolerance * modulus * modulus
                && square <= OFF_SURFACE * OFF_SURFACE * radius * radius) {
            return true;
        }
        double size = Math.sqrt(square + reach * (2 * along + reach));
        last.set(work, reach, last).scale(1 / size);
        double next = length + (size - reach) / modulus;
        length = next > 0.1 * length ? next : 0.1 * length;
        return false;
    }

    /** Writes the material's own back stress, less the one that moves the surface. */
    void fall(Deviator out) {
        back.weighFall();
        back.sum(out).add(real.modulusFrom(back.awake()) - restModulus, plastic);
    }

    /** A copy of the state. */
    BackStress state() {
        BackStress state = new BackStress(law);
        store(state);
        return state;
    }

    /** Writes the state into that of a point. */
    void store(BackStress state) {
        double[][] strains = new double[back.awake()][N];
        for (int k = 0; k < strains.length; k++) {
            for (int i = 0; i < N; i++) {
                strains[k][i] = back.strain(k, i);
            }
        }
        state.set(plastic.toArray(), strains);
    }
}
