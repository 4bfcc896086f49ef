package org.striation.toolkit.spectra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.striation.api.InputException;
import org.striation.api.io.DelimitedText;
import org.striation.api.io.SignalTable;

class SpectrumTableTest {
    private static final String STRESS = "frequency [Hz],psd [MPa^2/Hz];";
    private static final String PROFILE = "frequency [Hz],psd [g^2/Hz];20,0.01;80,0.04;350,0.04;2000,0.007";

    private static SignalTable table(String rows) {
        return DelimitedText.parse(
                Path.of("psd.csv"), "psd.csv", rows.replace(';', '\n').getBytes(StandardCharsets.UTF_8), Map.of());
    }

    private static Spectrum read(String rows) {
        return SpectrumTable.read(table(rows), Optional.empty(), Optional.empty())
                .spectrum();
    }

    @Test
    void aProfileIsJoinedOnLogLogAxesUnlessToldOtherwise() {
        assertEquals(6.058, read(PROFILE).rms() / SpectrumUnit.GRAVITY, 1e-3);
        Spectrum linear = SpectrumTable.read(table(PROFILE), Optional.of("psd"), Optional.of("linear"))
                .spectrum();
        assertEquals(7.14, linear.rms() / SpectrumUnit.GRAVITY, 1e-2);
        assertEquals(0, linear.at(19.99));
        assertEquals(0, linear.at(2000.01));
    }

    @Test
    void aSegmentThatTouchesZeroIsLinear() {
        assertEquals(2500, read(STRESS + "99,0;100,2500;101,0").moment(0), 1e-8);
        assertEquals(15 + 20 * Math.log(2), read(STRESS + "0,1;10,2;20,1").moment(0), 1e-12);
    }

    @Test
    void evenLinesAreJoinedLinearly() {
        String rows = IntStream.rangeClosed(1, 21)
                .mapToObj(i -> i + "," + (i % 2 == 0 ? 9 : 1))
                .collect(Collectors.joining(";"));
        assertEquals(100, read(STRESS + rows).moment(0), 1e-10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"10,100;1000,0.01", "0,1;10,2;20,0;30,0;40,5", "8.9,1e-8;9,500;11,500;11,3;900,0.02"})
    void theLinesHaveTheExactMoments(String rows) {
        Spectrum spectrum = read(STRESS + rows);
        for (double order : new double[] {0, 0.25, 1, 3.94, 4}) {
            double sum = spectrum.lines().stream()
                    .mapToDouble(
                            line -> line.width() * Math.pow(line.frequency(), order) * spectrum.at(line.frequency()))
                    .sum();
            assertEquals(1, sum / spectrum.moment(order), 1e-6);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            psd [g^2/Hz] | 9806.65
            PSD (g²/Hz) | 9806.65
            G2/Hz | 9806.65
            psd g**2/hz | 9806.65
            psd [(m/s^2)^2/Hz] | 1000
            psd ((m/s²)²/Hz) | 1000
            psd [m^2/s^3] | 1000
            psd [m^2/s^4/Hz] | 1000
            psd [(mm/s2)2/Hz] | 1
            psd [(in/sec^2)^2/Hz] | 25.4
            psd [kN^2/Hz] | 1000
            psd [lbf^2/Hz] | 4.4482216
            psd [(N/mm^2)^2/Hz] | 1
            psd [Pa² Hz⁻¹] | 1e-6
            psd [ksi^2/Hz] | 6.8947573
            psd [1/Hz] | 1
            psd [MPa^2/(rad/s)] | 2.5066283
            """)
    void unitsAreReadAsPeopleTypeThem(String head, double rms) {
        String rows = "f [Hz]," + head + ";1,1;2,1";
        assertEquals(1, read(rows).rms() / rms, 1e-7);
        assertTrue(SpectrumTable.isSpectrum(table(rows)));
    }

    @Test
    void radiansKeepTheVarianceAndARowOfUnitsIsRead() {
        Spectrum spectrum = read("omega [rad/s],psd [MPa^2 s/rad];100,2;200,2");
        assertEquals(200, spectrum.moment(0), 1e-10);
        assertEquals(100 / Math.PI, spectrum.highest(), 1e-10);
        assertEquals(1000, read("frequency,psd;Hz,(m/s^2)^2/Hz;1,1;2,1").rms(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            frequency [Hz],psd;1,1;2,1 | has no unit
            frequency,psd [g^2/Hz];1,1;2,1 | needs the unit Hz
            1.5,1;2.5,1 | needs a column of frequencies
            f [Hz],psd [g/Hz];1,1;2,1 | unknown unit
            f [Hz],psd [m/s^2/Hz];1,1;2,1 | unknown unit
            f [Hz],psd [g];1,1;2,1 | unknown unit
            f [Hz],asd [g/sqrt(Hz)];1,1;2,1 | square the levels
            f [rad/s],psd [m^2/s^3];1,1;2,1 | per Hz or per rad/s
            f [Hz],psd [g^2/Hz];1,1;2,-3 | psd.csv:3
            f [Hz],psd [g^2/Hz];2,1;1,1 | sort the rows
            f [Hz],psd [g^2/Hz];-1,1;1,1 | one-sided
            f [Hz],psd [g^2/Hz];1,1 | two or more
            f [Hz],y [g^2/Hz],z [g^2/Hz];1,1,1;2,1,1 | levels to use: y, z
            """)
    void aDoubtfulTableIsRefused(String rows, String message) {
        String given = assertThrows(InputException.class, () -> read(rows)).getMessage();
        assertTrue(given.contains(message), given);
    }

    @Test
    void aColumnOfRemarksIsPassedOver() {
        assertEquals(4, read("f [Hz],psd [MPa^2/Hz],remarks;1,4,start;2,4,end").moment(0), 1e-12);
    }

    @Test
    void aHistoryIsNoSpectrum() {
        assertFalse(SpectrumTable.isSpectrum(table("time [s],speed [Hz],sxx [MPa];0,50,1;1,50,2")));
        assertFalse(SpectrumTable.isSpectrum(table("F [kN],sxx;1,1;2,1")));
    }
}
