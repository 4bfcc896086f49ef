package org.striation.tests.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The bracket of the example in a scratch folder, on a curve of 100 MPa at 10⁶ cycles with a slope of 6. */
final class Shaker {
    static final String CURVE =
            "{name: steel, properties: {snAmplitude: 100, snCycles: 1e6, snSlope: 6, ultimateStrength: 500, yieldStrength: 450}}";
    static final String MODES = "results: [modes.frd, static.frd], modes: {damping: 0.02}";
    static final String PROFILE = "{base: z, psd: profile.csv}";
    static final String SPECTRAL = "criterion: spectral";

    private final Workbench bench;

    Shaker(Path folder) throws IOException {
        bench = new Workbench(folder);
        for (String name : List.of("modes.frd", "modes.dat", "profile.csv", "shock.csv")) {
            Files.copy(Path.of("examples/shaker", name), folder.resolve(name));
        }
        for (String name : List.of("static.frd", "harmonic-grav.frd")) {
            Files.copy(Path.of("tests/data/vibration", name), folder.resolve(name));
        }
        bench.write("low.csv", "frequency [Hz],psd [g^2/Hz]\n20,0.04\n150,0.04\n");
    }

    Workbench bench() {
        return bench;
    }

    /** Writes a project for one node; the last of the loads must be named load. */
    Workbench project(String results, int node, String loads, String analysis) {
        bench.project(
                CURVE, results + ", sets: [{name: probe, nodes: '" + node + "'}], locations: probe", loads, analysis);
        return bench;
    }

    /** The worst node under a load with these keys. */
    Workbench under(String keys) {
        return project(MODES, 346, "{name: load, " + keys + "}", SPECTRAL);
    }
}
