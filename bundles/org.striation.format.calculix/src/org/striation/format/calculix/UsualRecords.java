package org.striation.format.calculix;

import java.io.IOException;
import org.striation.api.io.ByteCursor;

/** A page of nodal records in {@link UsualText}. Any other record ends the page. */
final class UsualRecords {
    static final int PAGE = 512;

    private static final int FIRST_VALUE = Records.KEY + UsualText.ID;

    final int[] ids = new int[PAGE];
    /** The values of one record after another. */
    final double[] values;

    private final ByteCursor in;
    private final Records form;
    private final int width;
    private final int length;
    /** Where each record starts, from the start of the page. */
    private final int[] starts = new int[PAGE + 1];

    private long start;

    /** @param width the number of values in a record */
    UsualRecords(ByteCursor in, Records form, int width) {
        this.in = in;
        this.form = form;
        this.width = width;
        values = new double[PAGE * width];
        length = FIRST_VALUE + width * UsualText.REAL;
    }

    /** Reads up to a page of records at the cursor, and returns how many. Call {@link #pass} afterwards. */
    int read(int most) throws IOException {
        start = in.position();
        if (form != Records.LONG) {
            return 0;
        }
        UsualText text = new UsualText(in, most * (length + "\r\n".length()));
        int found = 0;
        while (found < most && parse(text, found)) {
            found++;
        }
        return found;
    }

    /** Puts the cursor behind so many of the records that were read last. */
    void pass(int count) {
        in.seek(start + starts[count]);
    }

    private boolean parse(UsualText text, int record) {
        int at = starts[record];
        starts[record + 1] = text.afterLine(at, 1, length);
        if (starts[record + 1] < 0) {
            return false;
        }
        for (int k = 0; k < width; k++) {
            double value = text.real(at + FIRST_VALUE + k * UsualText.REAL);
            if (Double.isNaN(value)) {
                return false;
            }
            values[record * width + k] = value;
        }
        ids[record] = text.id(at + Records.KEY);
        return ids[record] >= 0;
    }
}
