package org.striation.format.calculix;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.striation.api.io.AsciiNumbers;
import org.striation.api.io.ByteCursor;

/**
 * A stretch of long ASCII records, whose fields are read only if they are as CalculiX itself writes them. All else is
 * left to {@link Records}, which reads every form and words the errors.
 */
final class UsualText {
    /** The columns of an id. */
    static final int ID = 10;
    /** The columns of a real number. */
    static final int REAL = 12;

    private static final long EACH_BYTE = 0x0101010101010101L;
    private static final long SPACES = EACH_BYTE * ' ';

    private final ByteBuffer words;
    private final byte[] text;

    /** Takes up to so many bytes. The file's last one is left, since a file that ends in a record is cut off. */
    UsualText(ByteCursor in, int bytes) throws IOException {
        words = in.nextBytes(Math.clamp(in.remaining() - 1, 0, bytes)).order(ByteOrder.LITTLE_ENDIAN);
        text = words.array();
    }

    /** Whether a line with a key such as " -1" starts here. */
    boolean hasKey(int at, int key) {
        return at + Records.KEY <= text.length && text[at] == ' ' && text[at + 1] == '-' && text[at + 2] == '0' + key;
    }

    /** The start of the next line, if the one that starts here has this key and a line end after this length; or -1. */
    int afterLine(int at, int key, int length) {
        int end = at + length;
        int feed = end < text.length && text[end] == '\r' ? end + 1 : end;
        return feed < text.length && text[feed] == '\n' && hasKey(at, key) ? feed + 1 : -1;
    }

    /** NaN unless the number fills its field. A digit in the place of the sign may belong to the field before. */
    double real(int at) {
        return text[at] < '0' && text[at + REAL - 1] != ' ' ? AsciiNumbers.parse(text, at, at + REAL) : Double.NaN;
    }

    /** An id of up to eight digits, or -1. */
    int id(int at) {
        return text[at] == ' ' && text[at + 1] == ' ' ? digits(words.getLong(at + ID - Long.BYTES)) : -1;
    }

    /** The whole number in fewer than eight columns that follow an id, or -1. */
    int small(int at, int columns) {
        long before = -1L >>> Byte.SIZE * columns;
        return digits(words.getLong(at + columns - Long.BYTES) & ~before | SPACES & before);
    }

    /** The number in eight bytes, the first of them lowest; -1 unless they are spaces and then digits. */
    private static int digits(long word) {
        long digits = (word ^ EACH_BYTE * '0') & -1L << (Long.numberOfTrailingZeros(word ^ SPACES) & -Byte.SIZE);
        // A byte above 9 has its top bit set, or gets it from the sum.
        if (((digits | digits + EACH_BYTE * (0x80 - 10)) & EACH_BYTE * 0x80) != 0) {
            return -1;
        }
        long pairs = (digits * 10 + (digits >>> 8)) & 0x00ff00ff00ff00ffL;
        long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000ffff0000ffffL;
        return (int) (fours * 10_000 + (fours >>> 32));
    }
}
