package org.striation.toolkit.spectra;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Moment matrices as a list of the pairs of channels that share a line. Harmonic results have two channels for each of
 * their frequencies, and few such pairs.
 *
 * @param first the greater channel of each pair
 * @param second the other channel, which may be the same
 * @param values for each pair and then each order, the entries on both sides of the diagonal together
 */
record PairMatrices(int orders, int[] first, int[] second, double[] values) implements MomentMatrices {
    static PairMatrices integrate(List<SpectralLine> lines, double... orders) {
        Map<List<Integer>, Triangle> triangles = new LinkedHashMap<>();
        Triangle triangle = new Triangle(new int[0], orders.length);
        double[] weights = new double[orders.length];
        for (SpectralLine line : lines) {
            Arrays.setAll(weights, n -> line.width() * Math.pow(line.frequency(), orders[n]));
            for (Phasor response : line.responses()) {
                int[] channels = response.channels();
                if (!Arrays.equals(channels, triangle.channels)) {
                    triangle = triangles.computeIfAbsent(
                            Arrays.stream(channels).boxed().toList(), _ -> new Triangle(channels, orders.length));
                }
                triangle.add(response, weights);
            }
        }
        SortedMap<Long, double[]> pairs = new TreeMap<>();
        triangles.values().forEach(each -> each.addTo(pairs));
        return new PairMatrices(
                orders.length,
                pairs.keySet().stream()
                        .mapToInt(key -> (int) (key >> Integer.SIZE))
                        .toArray(),
                pairs.keySet().stream().mapToInt(Long::intValue).toArray(),
                pairs.values().stream().flatMapToDouble(Arrays::stream).toArray());
    }

    /** The integrals over all phasors that have the same channels, in long arrays that the compiler vectorises. */
    private static final class Triangle {
        private final int[] channels;
        private final double[] products;
        private final double[][] sums;

        Triangle(int[] channels, int orders) {
            this.channels = channels.clone();
            products = new double[channels.length * (channels.length + 1) / 2];
            sums = new double[orders][products.length];
        }

        void add(Phasor response, double... weights) {
            double[] real = response.real();
            double[] imaginary = response.imaginary();
            for (int i = 0; i < channels.length; i++) {
                int start = i * (i + 1) / 2;
                double x = real[i];
                double y = imaginary[i];
                for (int j = 0; j <= i; j++) {
                    products[start + j] = x * real[j] + y * imaginary[j];
                }
            }
            for (int n = 0; n < sums.length; n++) {
                addScaled(sums[n], weights[n], products);
            }
        }

        private static void addScaled(double[] sum, double weight, double... term) {
            for (int k = 0; k < term.length; k++) {
                sum[k] += weight * term[k];
            }
        }

        void addTo(Map<Long, double[]> pairs) {
            for (int i = 0; i < channels.length; i++) {
                for (int j = 0; j <= i; j++) {
                    long key = (long) Math.max(channels[i], channels[j]) << Integer.SIZE
                            | Math.min(channels[i], channels[j]);
                    double[] pair = pairs.computeIfAbsent(key, _ -> new double[sums.length]);
                    for (int n = 0; n < sums.length; n++) {
                        pair[n] += (i == j ? 1 : 2) * sums[n][i * (i + 1) / 2 + j];
                    }
                }
            }
        }
    }

    @Override
    public double[] moments(double[][] rows, int count) {
        double[] moments = new double[orders];
        for (int pair = 0; pair < first.length; pair++) {
            double product = 0;
            for (int r = 0; r < count; r++) {
                product += rows[r][first[pair]] * rows[r][second[pair]];
            }
            for (int n = 0; n < orders; n++) {
                moments[n] += product * values[pair * orders + n];
            }
        }
        return moments;
    }

    @Override
    public double[] covariance(double[][] rows, int order) {
        double[] covariance = new double[TENSOR_ROWS * TENSOR_ROWS];
        double[] image = new double[rows[0].length];
        for (int a = 0; a < TENSOR_ROWS; a++) {
            Arrays.fill(image, 0);
            for (int pair = 0; pair < first.length; pair++) {
                image[second[pair]] += values[pair * orders + order] * rows[a][first[pair]];
            }
            for (int b = 0; b < TENSOR_ROWS; b++) {
                double sum = 0;
                for (int i = 0; i < image.length; i++) {
                    sum += image[i] * rows[b][i];
                }
                covariance[a * TENSOR_ROWS + b] += sum / 2;
                covariance[b * TENSOR_ROWS + a] += sum / 2;
            }
        }
        return covariance;
    }
}
