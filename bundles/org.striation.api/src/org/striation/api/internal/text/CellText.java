package org.striation.api.internal.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.striation.api.internal.number.DecimalScanner;
import org.striation.api.internal.number.ExponentForm;

/** What the text of a cell means. */
final class CellText {
    private static final Pattern GAP =
            Pattern.compile("(?i)|[+-]?(nan(\\(\\w*\\))?|inf(inity)?|\u221e|1[.,]#\\w+)|n/?a|null|none|-+|\\*{3,}|#{3,}"
                    + "|#(n/a|nv|div/0!|(value|wert|ref|num|zahl|null)!|name\\?)");
    private static final Pattern POINT_GROUPED = grouped(",", "\\.");
    private static final Pattern COMMA_GROUPED = grouped(".", ",");
    private static final Pattern DAMAGED = Pattern.compile("[<>~]?[+-]?[.,]?\\d[\\d.,]*+(\\S[+-]?[\\d.,]*+)?");
    private static final Pattern ANNOTATED =
            Pattern.compile("(\\p{Ll}++\\.? [+-]?\\d++[.,]\\d++)|[+-]?\\d[\\d.,]*+ ?(\\S++)");
    private static final Pattern COMMENT = Pattern.compile("\\s*+\"?(#++|%++|//++|!++|\\*++|```|\\$(?!\\d))");
    private static final Pattern UNIT = Pattern.compile("(?i:[kmg]?pa|[kmd]?a?n[ .*\u00b7-]?m{1,2}|kn|psi|ksi|bar|secs?"
            + "|seconds?|cycles|deg|rad|k?hz|rpm|lbf?|kips?|(micro)?strain|volts?)"
            + "|(da|M)?N|[mu\u00b5\u03bc]?[sm]|min|h|in|ft|k?g|km|m?V|K|\u00b0[CF]?|%|-|[u\u00b5\u03bc](e|\u03b5|eps)"
            + "|(k?N|[muk\u00b5\u03bc]?m|in|lbf?|mV|rad|1)/(m{1,2}|in|s|h|V|min)\\^?[23\u00b2\u00b3]?"
            + "|[^\\s\\[_]{1,12}[2\u00b2]/(?i:hz)");
    private static final Pattern BRACKETED = Pattern.compile("(.*?)\\s?[\\[({]([^\\[\\](){}]*+)[\\])}]");
    private static final Pattern SUFFIXED = Pattern.compile("(.+?)(?: ?/ ?| in |, ?| )(\\S++)");
    private static final int LONGEST = 200;
    private static final int SHOWN = 60;

    /** The name and unit of a column. */
    record Label(String name, String unit) {}

    private CellText() {}

    private static Pattern grouped(String group, String mark) {
        return Pattern.compile(
                "[+-]?[1-9]\\d{0,2}([" + group + " '\u2019])\\d{3}(?:\\1\\d{3}){0,5}(?:" + mark + "\\d++)?");
    }

    /** The text with ordinary blanks and minus signs, and without invisible characters. */
    static String plain(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (char c : text.toCharArray()) {
            if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                plain.append(plain.isEmpty() || plain.charAt(plain.length() - 1) == ' ' ? "" : " ");
            } else if (c >= '\uff01' && c <= '\uff5e') {
                // Full-width digits and signs, as East Asian keyboards type them.
                plain.append((char) (c - '\uff01' + '!'));
            } else if (c != '\ufeff' && c != '\u200b') {
                plain.append(c == '\u2212' ? '-' : c);
            }
        }
        return plain.toString().strip();
    }

    /** The number in a cell, whose thousands may be grouped, or NaN. */
    static double number(String cell, char mark) {
        String text = cell.replace('\u2013', '-');
        double value = DecimalScanner.parse(text, mark, ExponentForm.FORTRAN_OUTPUT);
        if (Double.isNaN(value)) {
            Matcher grouped = (mark == '.' ? POINT_GROUPED : COMMA_GROUPED).matcher(text);
            return grouped.matches()
                    ? DecimalScanner.parse(text.replace(grouped.group(1), ""), mark, ExponentForm.FORTRAN_OUTPUT)
                    : value;
        }
        return value;
    }

    /** Whether the cell is a number with either decimal mark. */
    static boolean isNumber(String cell) {
        return !Double.isNaN(number(cell, '.')) || !Double.isNaN(number(cell, ','));
    }

    /** Whether the cell is empty, or one of the words that programs write for a missing value. */
    static boolean isGap(String cell) {
        return GAP.matcher(cell).matches();
    }

    /** Whether the cell stands for a value, be it a good, a mistyped or a missing one. */
    static boolean isValue(String cell) {
        return isNumber(cell)
                || DAMAGED.matcher(cell).matches()
                || isAnnotated(cell)
                || isGap(cell) && !cell.matches("[-*#]*");
    }

    /** A number with a word or a unit: "about 1.5", "250 MPa". */
    private static boolean isAnnotated(String cell) {
        Matcher annotated = ANNOTATED.matcher(cell);
        return annotated.matches() && (annotated.group(1) != null || isUnit(annotated.group(2)));
    }

    /** The length of the mark that makes this line a comment, or 0. */
    static int commentMark(String line) {
        Matcher mark = COMMENT.matcher(line);
        if (!mark.lookingAt()) {
            return 0;
        }
        // A row may begin with a spreadsheet's #N/A, or with the stars of a Fortran overflow.
        String[] cells = line.strip().replace("\"", "").split("[\\s,;|]+", 3);
        boolean ruler = cells[0].matches("[*#]+") && (cells.length == 1 || !isNumber(cells[1]));
        return isGap(cells[0]) && !ruler ? 0 : mark.end();
    }

    static boolean isUnit(String cell) {
        Matcher bracketed = BRACKETED.matcher(cell);
        return cell.length() < LONGEST
                && (UNIT.matcher(cell).matches()
                        || bracketed.matches() && bracketed.group(1).isEmpty());
    }

    /** A cell of a row of units, without its brackets. */
    static String unit(String cell) {
        return isUnit(cell) && BRACKETED.matcher(cell).matches()
                ? cell.replaceAll("^[\\[({]|[\\])}]$", "").strip()
                : cell;
    }

    /** Splits a head such as "Force [kN]", "Force (kN)", "Force / kN" or "Force in kN". */
    static Label label(String head) {
        if (head.length() < LONGEST) {
            Matcher bracketed = BRACKETED.matcher(head);
            if (bracketed.matches() && !bracketed.group(2).matches("\\d[\\d,]+|[02-9]")) {
                return new Label(bracketed.group(1), bracketed.group(2).strip());
            }
            Matcher suffixed = SUFFIXED.matcher(head);
            if (suffixed.matches() && UNIT.matcher(suffixed.group(2)).matches()) {
                // In "Cycles N" the letter is a symbol.
                boolean symbol = head.equals(suffixed.group(1) + " " + suffixed.group(2))
                        && !suffixed.group(2).matches("(?i).?pa|[pk]si|%");
                return symbol ? new Label(head, "") : new Label(suffixed.group(1), suffixed.group(2));
            }
        }
        return new Label(head, "");
    }

    /** Text in quotes for a message, cut short and free of control characters. */
    static String quote(String text) {
        String shown = text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", " ").strip() + "'";
    }
}
