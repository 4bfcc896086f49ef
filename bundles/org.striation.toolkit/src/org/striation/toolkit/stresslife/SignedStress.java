package org.striation.toolkit.stresslife;

import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;

/** A size of a tensor with a sign put on it. In shear the sign is open, and is taken as positive. */
enum SignedStress {
    PRINCIPAL("Absolute maximum principal stress"),
    VON_MISES("Signed von Mises stress");

    private static final double ROUNDING = 1e-9;

    private final String title;

    SignedStress(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }

    /** Returns the signed size. The scratch array of three ends with the stress that gave the sign in its first place. */
    double of(double[] tensor, double... scratch) {
        double size;
        if (this == VON_MISES) {
            size = Tensors.vonMises(tensor, 0);
            scratch[0] = Tensors.trace(tensor, 0);
        } else {
            Tensors.principal(tensor, 0, scratch);
            size = Math.max(scratch[0], -scratch[2]);
            scratch[0] += scratch[2];
        }
        return scratch[0] < -ROUNDING * size ? -size : size;
    }

    double size(double... tensor) {
        return Math.abs(of(tensor, new double[3]));
    }

    /** The size of the {@link #swing}. */
    double range(TensorHistory corners) {
        return size(swing(corners));
    }

    /** Nearly the greatest difference between two steps: from the first step to the farthest, and on again. */
    double[] swing(TensorHistory corners) {
        double[] from = new double[Tensors.SIZE];
        double[] tensor = new double[Tensors.SIZE];
        double[] swing = new double[Tensors.SIZE];
        double[] scratch = new double[3];
        int farthest = 0;
        double range = 0;
        for (int pass = 0; pass < 2; pass++) {
            corners.at(farthest, from, 0);
            for (int step = 0; step < corners.steps(); step++) {
                corners.at(step, tensor, 0);
                for (int i = 0; i < Tensors.SIZE; i++) {
                    tensor[i] -= from[i];
                }
                double size = Math.abs(of(tensor, scratch));
                if (size > range) {
                    range = size;
                    farthest = step;
                    System.arraycopy(tensor, 0, swing, 0, Tensors.SIZE);
                }
            }
        }
        return swing;
    }
}
