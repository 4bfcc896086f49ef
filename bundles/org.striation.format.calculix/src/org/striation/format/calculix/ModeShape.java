package org.striation.format.calculix;

import java.io.IOException;
import java.util.Optional;
import org.striation.api.io.ByteCursor;
import org.striation.api.io.Oscillation;

/** The displacements of one mode, if it has a block of them. */
record ModeShape(ByteCursor source, Optional<Block> displacements) implements Oscillation.Shape {
    private static final int AXES = 3;

    @Override
    public Optional<double[]> at(int nodeId) throws IOException {
        if (displacements.isEmpty() || displacements.get().components().length != AXES) {
            return Optional.empty();
        }
        Block block = displacements.get();
        Records form = block.form();
        try (ByteCursor in = source.reopen()) {
            in.seek(block.start());
            for (int i = 0; i < block.count(); i++) {
                if (form.nextId(in) == nodeId) {
                    double[] values = new double[AXES];
                    form.values(in, nodeId, values);
                    return Optional.of(values);
                }
                in.seek(in.position() + (long) AXES * form.realBytes);
            }
        }
        return Optional.empty();
    }
}
