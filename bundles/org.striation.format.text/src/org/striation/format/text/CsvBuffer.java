package org.striation.format.text;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/** Rows of CSV as bytes. Numbers get ten significant digits, and are printed without making strings. */
final class CsvBuffer {
    private static final int DIGITS = 10;
    private static final long LIMIT = 10_000_000_000L;
    private static final int WIDEST_POWER = 280;
    private static final int SMALLEST_PLAIN = -4;
    private static final int LONGEST_NUMBER = 32;
    private static final double LOG_2 = Math.log10(2);
    private static final double[] POWERS = IntStream.rangeClosed(-300, 300)
            .mapToDouble(power -> Double.parseDouble("1e" + power))
            .toArray();

    private byte[] bytes = new byte[1 << 16];
    private int length;

    /** Text as a cell that no spreadsheet takes for a formula. */
    static byte[] cell(String text) {
        String safe = text.matches("(?s)\\s*[=+@-].*|[\\t\\r].*") ? "'" + text : text;
        boolean plain = safe.chars().noneMatch(c -> ",;\"\t\r\n".indexOf(c) >= 0);
        return (plain ? safe : '"' + safe.replace("\"", "\"\"") + '"').getBytes(StandardCharsets.UTF_8);
    }

    void add(byte[] cell) {
        reserve(cell.length + 1);
        System.arraycopy(cell, 0, bytes, length, cell.length);
        length += cell.length;
        put(',');
    }

    void add(double value) {
        double size = Math.abs(value);
        int exponent = (int) Math.floor(Math.getExponent(size) * LOG_2);
        if (size != 0 && Math.abs(exponent) > WIDEST_POWER) {
            String text = Double.toString(value).replace("Infinity", "inf").toLowerCase(Locale.ROOT);
            add(text.getBytes(StandardCharsets.US_ASCII));
            return;
        }
        reserve(LONGEST_NUMBER);
        if (size == 0) {
            put('0');
        } else {
            if (value < 0) {
                put('-');
            }
            long digits = digits(size, exponent);
            while (digits >= LIMIT) {
                digits = digits(size, ++exponent);
            }
            print(digits, exponent);
        }
        put(',');
    }

    private static long digits(double size, int exponent) {
        return Math.round(size * POWERS[POWERS.length / 2 + DIGITS - 1 - exponent]);
    }

    private void print(long digits, int exponent) {
        boolean plain = exponent >= SMALLEST_PLAIN && exponent < DIGITS;
        if (plain && exponent < 0) {
            put('0');
            put('.');
            for (int zero = -1; zero > exponent; zero--) {
                put('0');
            }
            putDigits(digits);
        } else {
            // The digits start one place late, and those before the point then move up to make room for it.
            int point = length + (plain ? exponent + 1 : 1);
            int start = length++;
            putDigits(digits);
            for (int at = start; at < point; at++) {
                bytes[at] = bytes[at + 1];
            }
            bytes[point] = '.';
        }
        while (bytes[length - 1] == '0') {
            length--;
        }
        length -= bytes[length - 1] == '.' ? 1 : 0;
        if (!plain) {
            putExponent(exponent);
        }
    }

    private void putDigits(long digits) {
        int high = (int) (digits / 100_000_000);
        int rest = (int) (digits - 100_000_000L * high);
        int middle = rest / 10_000;
        int low = rest % 10_000;
        putPair(high);
        putPair(middle / 100);
        putPair(middle % 100);
        putPair(low / 100);
        putPair(low % 100);
    }

    private void putExponent(int exponent) {
        int size = Math.abs(exponent);
        put('e');
        put(exponent < 0 ? '-' : '+');
        if (size >= 100) {
            put((char) ('0' + size / 100));
        }
        putPair(size % 100);
    }

    private void putPair(int pair) {
        int tens = pair / 10;
        bytes[length] = (byte) ('0' + tens);
        bytes[length + 1] = (byte) ('0' + pair - 10 * tens);
        length += 2;
    }

    void endRow() {
        bytes[length - 1] = '\n';
    }

    void writeTo(OutputStream out) throws IOException {
        out.write(bytes, 0, length);
        length = 0;
    }

    private void put(char c) {
        bytes[length++] = (byte) c;
    }

    private void reserve(int more) {
        if (length + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (length + more));
        }
    }
}
