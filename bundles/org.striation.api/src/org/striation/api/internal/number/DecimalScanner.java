package org.striation.api.internal.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;

/**
 * Reads decimal numbers straight from bytes, correctly rounded. Short numbers take Clinger's (1990) exact product; long
 * ones a double-double product, which is left to the JDK when it lies too near the middle of two doubles.
 */
public final class DecimalScanner {
    private static final int EXACT_POWER = 22;
    private static final int WIDEST_POWER = 60;
    private static final long FULL = 1_000_000_000_000_000_000L;
    private static final double[] EXACT = new double[EXACT_POWER + 1];

    private final byte[] bytes;
    private final char mark;
    private final ExponentForm form;
    private int position;

    static {
        EXACT[0] = 1;
        for (int i = 1; i < EXACT.length; i++) {
            EXACT[i] = 10 * EXACT[i - 1];
        }
    }

    /** Powers of ten as sums of two doubles. They take long to make, and only long numbers need them. */
    private static final class Powers {
        static final double[] HIGH = new double[2 * WIDEST_POWER + 1];
        static final double[] LOW = new double[HIGH.length];

        static {
            for (int i = 0; i < HIGH.length; i++) {
                BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen(i - WIDEST_POWER);
                HIGH[i] = power.doubleValue();
                LOW[i] = power.subtract(new BigDecimal(HIGH[i], MathContext.UNLIMITED))
                        .doubleValue();
            }
        }
    }

    public DecimalScanner(byte[] bytes, char mark, ExponentForm form) {
        this.form = form;
        this.bytes = bytes;
        this.mark = mark;
    }

    /** The number that is the whole text, or NaN. */
    public static double parse(String text, char mark, ExponentForm form) {
        byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
        return new DecimalScanner(bytes, mark, form).whole(0, bytes.length);
    }

    /** The finite number that fills the bytes between two offsets, or NaN. */
    public double whole(int start, int end) {
        double value = scan(start, end);
        return position == end ? value : Double.NaN;
    }

    public char mark() {
        return mark;
    }

    /** The first byte after the last number read. */
    public int position() {
        return position;
    }

    /** The finite number that starts here, or NaN. */
    public double scan(int start, int end) {
        byte[] b = bytes;
        boolean negative = start < end && b[start] == '-';
        int first = negative || start < end && b[start] == '+' ? start + 1 : start;
        int at = first;
        int markAt = -1;
        int dropped = 0;
        long digits = 0;
        for (; at < end; at++) {
            int digit = b[at] - '0';
            if (digit >= 0 && digit <= 9) {
                if (digits >= 0 && digits < FULL) {
                    digits = digits * 10 + digit;
                } else {
                    dropped++;
                }
            } else if (b[at] == mark && markAt < 0) {
                markAt = at;
            } else {
                break;
            }
        }
        position = at;
        if (at - first == (markAt < 0 ? 0 : 1) || mark == ',' && markAt == at - 1) {
            return Double.NaN;
        }
        int written = at < end && b[at] != ',' ? exponent(end, markAt >= 0) : 0;
        double value = scale(digits, written + dropped - (markAt < 0 ? 0 : at - markAt - 1), dropped > 0);
        if (Double.isNaN(value)) {
            value = slowly(first, at, written);
        }
        return negative ? -value : value;
    }

    private double slowly(int from, int to, int exponent) {
        String digits = new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
        double value = Double.parseDouble(digits.replace(',', '.') + "e" + exponent);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** The exponent that follows, if any; 0 if there is none. */
    private int exponent(int end, boolean hasMark) {
        int letter = bytes[position] | ' ';
        boolean lettered = letter == 'e' || letter == 'd';
        int at = lettered ? position + 1 : position;
        boolean negative = at < end && bytes[at] == '-';
        if (negative || at < end && bytes[at] == '+') {
            at++;
        }
        int first = at;
        int value = 0;
        while (at < end && bytes[at] >= '0' && bytes[at] <= '9') {
            value = Math.min(value * 10 + bytes[at++] - '0', 1_000_000);
        }
        if (at == first || !lettered && !(hasMark && form.allowsBare(at - first, value))) {
            return 0;
        }
        position = at;
        return negative ? -value : value;
    }

    /** Unsigned digits times a power of ten; NaN if the rounding is in doubt. */
    private static double scale(long digits, int power, boolean cut) {
        if (digits >>> 53 == 0 && Math.abs(power) <= EXACT_POWER) {
            return power < 0 ? digits / EXACT[-power] : digits * EXACT[power];
        }
        if (Math.abs(power) > WIDEST_POWER) {
            return Double.NaN;
        }
        int shift = digits >>> 53 == 0 ? 0 : 11;
        double high = (double) (digits >>> shift) * (1 << shift);
        double low = digits & (1 << shift) - 1;
        double ten = Powers.HIGH[WIDEST_POWER + power];
        double product = high * ten;
        double rest = Math.fma(high, ten, -product) + high * Powers.LOW[WIDEST_POWER + power] + low * ten;
        double doubt = product * (cut ? 2e-18 : 1e-27);
        double value = product + (rest + doubt);
        return value == product + (rest - doubt) ? value : Double.NaN;
    }
}
