package org.striation.format.calculix;

import java.io.IOException;
import org.striation.api.InputException;
import org.striation.api.io.ByteCursor;

/** How the records of one block of a {@code .frd} file are written. */
enum Records {
    SHORT(5, 0),
    LONG(10, 0),
    FLOATS(0, Float.BYTES),
    DOUBLES(0, Double.BYTES);

    /** The columns of a record's key, such as " -1". */
    static final int KEY = 3;

    private static final int FIELD = 12;
    private static final int EXPONENT_COLUMN = 8;
    private static final int FORMAT_COLUMN = 73;

    final int idWidth;
    final int realBytes;

    Records(int idWidth, int realBytes) {
        this.idWidth = idWidth;
        this.realBytes = realBytes;
    }

    /** The form that the current line, a block's header, announces. */
    static Records of(ByteCursor in) throws IOException {
        String flag = in.text(FORMAT_COLUMN - 1, FORMAT_COLUMN + 3);
        return switch (flag) {
            case "", "0" -> SHORT;
            case "1" -> LONG;
            case "2" -> FLOATS;
            case "3" -> DOUBLES;
            default -> throw in.lineError("unknown record format '" + flag + "'; it must be 0, 1, 2 or 3");
        };
    }

    /** The number of records that the current line announces, or -1 if it does not say. */
    int count(ByteCursor in) throws IOException {
        return !isBinary() && in.text(24, 36).isEmpty() ? -1 : integer(in, 24, 36);
    }

    boolean isBinary() {
        return realBytes > 0;
    }

    /** Passes a line inside a block, and returns its key: 1 for " -1", and so on. */
    static int nextKey(ByteCursor in) throws IOException {
        if (!in.nextLine() || in.remaining() == 0) {
            throw cutOff(in);
        }
        int key = in.charAt(2) - '0';
        if (in.charAt(1) != '-' || key < 1 || key > 6) {
            throw in.lineError("a record or the end of the block (-3) must stand here; the file is damaged");
        }
        return key;
    }

    static InputException cutOff(ByteCursor in) throws IOException {
        return in.lineError("the file is cut off: it ends without its last line, 9999. Let the solver finish, or copy"
                + " the file again");
    }

    static int integer(ByteCursor in, int from, int to) throws IOException {
        long plain = 0;
        int at = from;
        while (at < to - 1 && in.charAt(at) == ' ') {
            at++;
        }
        for (; at < to; at++) {
            int digit = in.charAt(at) - '0';
            if (digit < 0 || digit > 9) {
                break;
            }
            plain = 10 * plain + digit;
        }
        return at == to && plain == (int) plain ? (int) plain : unusualInteger(in, from, to);
    }

    private static int unusualInteger(ByteCursor in, int from, int to) throws IOException {
        double value = in.number(from, to);
        if (!(value >= 0) || value != (int) value) {
            throw in.lineError("columns " + (from + 1) + " to " + to + " must hold a whole number, not '"
                    + in.text(from, to) + "'");
        }
        return (int) value;
    }

    /** Starts the next record and returns its id. */
    int nextId(ByteCursor in) throws IOException {
        if (isBinary()) {
            return in.nextInt();
        }
        if (nextKey(in) != 1) {
            throw in.lineError("the record of a node (-1) must stand here; the file is damaged");
        }
        return id(in);
    }

    int id(ByteCursor in) throws IOException {
        return integer(in, KEY, KEY + idWidth);
    }

    /** Reads the values of the record that has been started; up to six, which fill one line. */
    void values(ByteCursor in, int node, double... values) throws IOException {
        if (isBinary()) {
            for (int k = 0; k < values.length; k++) {
                values[k] = in.nextReal(realBytes);
                if (!Double.isFinite(values[k])) {
                    throw in.error(notFinite(node, String.valueOf(values[k])));
                }
            }
            return;
        }
        int from = KEY + idWidth;
        for (int k = 0; k < values.length; k++) {
            int to = from + (isWide(in, from) ? FIELD + 1 : FIELD);
            values[k] = in.number(from, to);
            if (Double.isNaN(values[k]) || to > in.lineLength()) {
                throw in.lineError(notFinite(node, in.text(from, to)));
            }
            from = to;
        }
        if (from < in.lineLength()) {
            throw in.lineError("the record of node " + node + " is too long; the file is damaged");
        }
    }

    /** A negative number with a three-digit exponent overflows its field, and the next may follow without a gap. */
    private static boolean isWide(ByteCursor in, int from) {
        int next = in.charAt(from + FIELD);
        return next >= '0'
                && next <= '9'
                && in.charAt(from + FIELD + 1) != '.'
                && in.charAt(from) == '-'
                && (in.charAt(from + EXPONENT_COLUMN) | ' ') == 'e';
    }

    private static String notFinite(int node, String found) {
        return "node " + node + " has '" + found + "' where a finite number must stand; check that the solver"
                + " converged and that the file is whole";
    }
}
