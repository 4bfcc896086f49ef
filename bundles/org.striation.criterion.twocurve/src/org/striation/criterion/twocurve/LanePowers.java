package org.striation.criterion.twocurve;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * Powers in vector lanes, from the series of the logarithm and of the exponential. The API's own power would round
 * differently once it is compiled, and results would depend on when that happens.
 */
final class LanePowers {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int FRACTION_BITS = 23;
    private static final int ROOT_HALF = Float.floatToIntBits((float) Math.sqrt(0.5));
    private static final float LN_2 = (float) Math.log(2);

    /** Added to a small number, this rounds it to a whole one in the lowest bits. */
    private static final float ROUNDER = 3 << FRACTION_BITS - 1;

    /** A power below 2 to this is taken as that. */
    private static final float LEAST = -100;

    private LanePowers() {}

    /** Writes (|end − start| / largest)^k for some cycles, and for up to a vector more. */
    static void weights(float[] starts, float[] ends, int cycles, float largest, float exponent, float... out) {
        binaryLogs(starts, ends, cycles, 1 / largest, out);
        binaryPowers(cycles, exponent, out);
    }

    private static void binaryLogs(float[] starts, float[] ends, int cycles, float scale, float... out) {
        for (int i = 0; i < cycles; i += SPECIES.length()) {
            IntVector bits = FloatVector.fromArray(SPECIES, ends, i)
                    .sub(FloatVector.fromArray(SPECIES, starts, i))
                    .abs()
                    .mul(scale)
                    .reinterpretAsInts();
            IntVector twos = bits.sub(ROOT_HALF).lanewise(VectorOperators.ASHR, FRACTION_BITS);
            FloatVector nearOne =
                    bits.sub(twos.lanewise(VectorOperators.LSHL, FRACTION_BITS)).reinterpretAsFloats();
            FloatVector z = nearOne.sub(1).div(nearOne.add(1));
            FloatVector square = z.mul(z);
            FloatVector series = square.mul(1f / 7)
                    .add(1f / 5)
                    .mul(square)
                    .add(1f / 3)
                    .mul(square)
                    .add(1);
            FloatVector whole = twos.add(Float.floatToIntBits(ROUNDER))
                    .reinterpretAsFloats()
                    .sub(ROUNDER);
            series.mul(z).mul(2 / LN_2).add(whole).intoArray(out, i);
        }
    }

    private static void binaryPowers(int cycles, float exponent, float... logs) {
        for (int i = 0; i < cycles; i += SPECIES.length()) {
            FloatVector log =
                    FloatVector.fromArray(SPECIES, logs, i).mul(exponent).max(LEAST);
            FloatVector rounded = log.add(ROUNDER);
            FloatVector x = log.sub(rounded.sub(ROUNDER)).mul(LN_2);
            FloatVector high =
                    x.mul(1f / 720).add(1f / 120).mul(x).add(1f / 24).mul(x).add(1f / 6);
            FloatVector series = high.mul(x).add(1f / 2).mul(x).add(1).mul(x).add(1);
            series.reinterpretAsInts()
                    .add(rounded.reinterpretAsInts().lanewise(VectorOperators.LSHL, FRACTION_BITS))
                    .reinterpretAsFloats()
                    .intoArray(logs, i);
        }
    }
}
