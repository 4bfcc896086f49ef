package org.striation.format.calculix;

import java.io.IOException;
import org.striation.api.io.AsciiNumbers;
import org.striation.api.io.ByteCursor;

/**
 * A page of nodal records as CalculiX itself writes them: long ASCII, with every number in the form E12.5. Their columns
 * lie at known places, so no line is searched for. Any other record ends the page, and is left to {@link Records}, which
 * reads every form and words the errors.
 */
final class UsualRecords {
    static final int PAGE = 512;

    private static final int FIELD = 12;
    private static final int FIRST_FIELD = Records.KEY + Records.LONG.idWidth;

    final int[] ids = new int[PAGE];
    /** The values of one record after another. */
    final double[] values;

    private final ByteCursor in;
    private final boolean possible;
    private final int width;
    private final int lineEnd;
    private int stride;
    private long start;

    /** @param width the number of values in a record */
    UsualRecords(ByteCursor in, Records form, int width) {
        this.in = in;
        this.width = width;
        possible = form == Records.LONG;
        values = new double[PAGE * width];
        lineEnd = FIRST_FIELD + width * FIELD;
    }

    /** Reads up to a page of records at the cursor, and returns how many. Call {@link #pass} afterwards. */
    int read(int most) throws IOException {
        start = in.position();
        if (!possible) {
            return 0;
        }
        // A line may end in CR LF. The file's last byte is left, since a file that ends in a record is cut off.
        byte[] text = in.nextBytes(Math.clamp(in.remaining() - 1, 0, most * (lineEnd + 2)))
                .array();
        stride = lineEnd + (text.length > lineEnd && text[lineEnd] == '\r' ? 2 : 1);
        int count = Math.min(most, text.length / stride);
        int found = 0;
        while (found < count && parse(text, found)) {
            found++;
        }
        return found;
    }

    /** Puts the cursor behind so many of the records that were read last. */
    void pass(int count) {
        in.seek(start + (long) count * stride);
    }

    private boolean parse(byte[] text, int record) {
        int at = record * stride;
        ids[record] = integer(text, at + Records.KEY, at + FIRST_FIELD);
        for (int k = 0; k < width; k++) {
            double value = real(text, at + FIRST_FIELD + k * FIELD);
            if (Double.isNaN(value)) {
                return false;
            }
            values[record * width + k] = value;
        }
        return ids[record] >= 0
                && text[at] == ' '
                && text[at + 1] == '-'
                && text[at + 2] == '1'
                && text[at + lineEnd] == (stride == lineEnd + 1 ? '\n' : '\r')
                && text[at + stride - 1] == '\n';
    }

    /** NaN unless the number fills its field. A digit in the place of the sign may belong to the field before. */
    private static double real(byte[] text, int at) {
        return text[at] < '0' && text[at + FIELD - 1] != ' ' ? AsciiNumbers.parse(text, at, at + FIELD) : Double.NaN;
    }

    /** The whole number that ends a field, or -1 if anything but spaces stands before it. */
    private static int integer(byte[] text, int from, int to) {
        int at = from;
        while (at < to - 1 && text[at] == ' ') {
            at++;
        }
        long value = 0;
        for (; at < to; at++) {
            int digit = text[at] - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = 10 * value + digit;
        }
        return value > Integer.MAX_VALUE ? -1 : (int) value;
    }
}
