package org.striation.tests.desktop;

/** Gives a part its damping and a random load, and a weld its curve, all through the forms. */
final class ShakerTour {
    private static final String WORST = "^1\\|\\d+\\|";

    private final Robot robot;

    ShakerTour(Robot robot) {
        this.robot = robot;
    }

    void run() {
        robot.choose("^lug$");
        robot.set(robot.field("The S-N curve of the weld", 0), "iiw-100");
        robot.choose("^bracket$");
        robot.type("Damping", "0.02");
        robot.choose("^shaker$");
        robot.type("Kind", "Sine sweep or dwell");
        robot.see("^Octaves per minute$");
        robot.type("Kind", "Transient through the modes");
        robot.see("^Substeps$");
        robot.type("Kind", "Random vibration");
        robot.type("Duration", "3600");
        robot.set(robot.field("The file that holds the power spectral density", 0), "profile.csv");
        robot.see("^No problems$");
        robot.see("^base z$");
        robot.menu("File", "Save");
        robot.menu("Run", "Run All Analyses");
        robot.choose("^random +\\(life");
        Tours.note("random", robot.see(WORST));
        robot.set(robot.field("Analysis", 0), "toes");
        robot.see("^Worst life .* at node (?!346)");
        robot.menu("File", "Exit");
    }
}
