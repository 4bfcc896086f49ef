package org.striation.lab.contract;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.striation.model.Excitation;
import org.striation.model.Load;
import org.striation.model.ModelFactory;

/** The inputs with which a kind of vibration is tried. A spectrum or a signal lies in a temporary file while the load is resolved. */
final class TrialInputs {
    private static final String SPECTRUM = "frequency [Hz],psd [MPa^2/Hz]\n10,1\n100,4\n";
    private static final String PULSE = "time [s],stress\n0,0\n0.1,100\n0.3,-50\n0.4,0\n";
    private static final double FREQUENCY = 10;

    private TrialInputs() {}

    /** Gives a load an input on a static case, if that is what this key takes, and then does some work. */
    static <T> T given(Load load, String key, Supplier<T> work) {
        Excitation input = ModelFactory.eINSTANCE.createExcitation();
        input.setLoadCase(TrialProject.TENSION);
        switch (key) {
            case "random" -> {
                load.getRandom().add(input);
                return withFile(SPECTRUM, input::setPsd, work);
            }
            case "transient" -> {
                load.getTransient().add(input);
                return withFile(PULSE, input::setSignal, work);
            }
            case "sines" -> {
                input.setAmplitude("100");
                input.setFrequency(FREQUENCY);
                load.getSines().add(input);
                return work.get();
            }
            default -> {
                return work.get();
            }
        }
    }

    /** Whether a kind whose first key is this takes its channels as static means. */
    static boolean vibrates(String key) {
        return List.of("random", "transient", "sines").contains(key);
    }

    private static <T> T withFile(String text, Consumer<String> name, Supplier<T> work) {
        try {
            Path file = Files.createTempFile("striation-trial", ".csv");
            try {
                name.accept(Files.writeString(file, text).toString());
                return work.get();
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
