package org.striation.tests.desktop;

import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.swt.widgets.Display;

/** The entry of a plug-in that works the desktop from inside, and prints what it sees as "seen KEY=TEXT". */
public final class Driver {
    /** The workbench calls this while it builds its model. */
    @Execute
    public void start(Display display) {
        var robot = new Robot(display);
        Thread.ofPlatform()
                .daemon()
                .uncaughtExceptionHandler((_, fault) -> {
                    ILog.of(Driver.class).error("The tour failed", fault);
                    System.out.println("The tour failed: " + fault);
                    Runtime.getRuntime().halt(1);
                })
                .start(() -> {
                    switch (System.getenv("TOUR")) {
                        case "whole-job" -> new Tours(robot).wholeJob();
                        case "steps" -> new StepsTour(robot).run();
                        case "shaker" -> new ShakerTour(robot).run();
                        default -> new Tours(robot).hardships();
                    }
                });
    }
}
