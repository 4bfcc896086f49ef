package org.striation.toolkit.files;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.io.TextFiles;

/**
 * The current line of a solver's printed output, which is read line by line since it can be large.
 *
 * @since 1.1
 */
public final class PrintedLines {
    private static final int HEAD = 400;
    private static final Pattern BLANKS = Pattern.compile("[\\s\u00a0\ufeff]+");
    /** Fortran drops the E before an exponent of three digits. */
    private static final Pattern BARE_EXPONENT = Pattern.compile("(?<=\\d)(?=[-+]\\d{3}$)");

    private final Path file;
    private String text = "";
    private long number;

    private PrintedLines(Path file) {
        this.file = file;
    }

    /** Passes each line of a file that is not blank, in any form of Unicode and with any line ends. */
    public static void read(Path file, Consumer<PrintedLines> take) throws IOException {
        Charset charset;
        try (InputStream in = Files.newInputStream(file)) {
            charset = TextFiles.unicodeForm(in.readNBytes(HEAD));
        }
        PrintedLines line = new PrintedLines(file);
        try (BufferedReader in = new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset))) {
            for (String next = in.readLine(); next != null; next = in.readLine()) {
                line.number++;
                line.text = next.replace('\ufeff', ' ').replace('\u00a0', ' ').strip();
                if (!line.text.isEmpty()) {
                    take.accept(line);
                }
            }
        }
    }

    /** Files of the same name as this one in its folder, with these extensions, given without the dot. */
    public static List<Path> beside(Path results, String... extensions) {
        String stem = String.valueOf(results.getFileName()).replaceFirst("\\.[^.]*$", "");
        return Arrays.stream(extensions)
                .map(extension -> results.resolveSibling(stem + "." + extension))
                .toList();
    }

    /** The line without the blanks at its ends; never empty. */
    public String text() {
        return text;
    }

    /** The line without any blanks, by which a heading in spaced letters is known. */
    public String squeezed() {
        return text.replace(" ", "").replace("\t", "");
    }

    /** Whether the line has several words, of which the first two are numbers. */
    public boolean isRow() {
        String[] words = BLANKS.split(text, 3);
        return words.length > 1 && !Double.isNaN(parse(words[0])) && !Double.isNaN(parse(words[1]));
    }

    /** Each word as a number, with NaN for those that are none. */
    public double[] numbers() {
        return BLANKS.splitAsStream(text).mapToDouble(PrintedLines::parse).toArray();
    }

    /**
     * Each word as a number.
     *
     * @throws InputException unless the line is exactly this many numbers
     */
    public double[] numbers(int count) {
        double[] numbers = numbers();
        if (numbers.length != count || Arrays.stream(numbers).anyMatch(Double::isNaN)) {
            throw error(
                    "this row must hold " + count + " numbers; the listing is damaged or cut off, so copy it again");
        }
        return numbers;
    }

    private static double parse(String word) {
        return Numbers.parse(BARE_EXPONENT.matcher(word).replaceFirst("E")).orElse(Double.NaN);
    }

    /** An error at this line. The message gives the cause and the fix. */
    public InputException error(String message) {
        return new InputException(file + ":" + number, message);
    }
}
