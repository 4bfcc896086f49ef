package org.striation.criterion.spectral;

import java.util.Arrays;
import java.util.List;
import org.striation.mechanics.Tensors;
import org.striation.toolkit.spectra.LocalVibration;
import org.striation.toolkit.spectra.Tone;

/**
 * The shape of the stress that does the damage at a location, by which planes are found and doubts are sized.
 *
 * @param spread the covariance; of a sweep, the average over its tones weighted by their damage
 * @param strongest that of a sweep's greatest tone, or else the same
 */
record Motion(LocalVibration local, double[] mean, Covariance spread, Covariance strongest, boolean swept) {
    static Motion of(LocalVibration local, List<Tone> swept, double slope) {
        if (swept.isEmpty()) {
            Covariance spread = new Covariance(local.moments(0));
            return new Motion(local, local.mean(), spread, spread, false);
        }
        double[][] amplitudes = swept.stream().map(local::amplitude).toArray(double[][]::new);
        double[] squares = Arrays.stream(amplitudes).mapToDouble(Motion::square).toArray();
        int greatest = 0;
        for (int t = 1; t < squares.length; t++) {
            greatest = squares[t] > squares[greatest] ? t : greatest;
        }
        double[] average = new double[Tensors.SIZE * Tensors.SIZE];
        double total = 0;
        for (int t = 0; t < squares.length; t++) {
            if (squares[t] > 0) {
                double weight = swept.get(t).cycles() * Math.pow(squares[t] / squares[greatest], slope / 2 - 1);
                LocalVibration.addProducts(amplitudes[t], weight / 2, average);
                total += weight;
            }
        }
        double sum = total;
        Arrays.setAll(average, i -> sum > 0 ? average[i] / sum : 0);
        double[] strongest = new double[average.length];
        LocalVibration.addProducts(amplitudes[greatest], 0.5, strongest);
        return new Motion(local, local.mean(), new Covariance(average), new Covariance(strongest), true);
    }

    private static double square(double... amplitude) {
        return Tensors.contract(amplitude, 0, amplitude)
                + Tensors.contract(
                        amplitude, Tensors.SIZE, Arrays.copyOfRange(amplitude, Tensors.SIZE, amplitude.length));
    }

    /** Like the spread, with each frequency weighted by a power of it. A sweep's weights hold its cycles already. */
    Covariance moments(double order) {
        return swept ? spread : new Covariance(local.moments(order));
    }
}
