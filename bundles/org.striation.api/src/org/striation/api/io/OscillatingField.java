package org.striation.api.io;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;

/** A field that says what it is in the frequency domain. */
record OscillatingField(TensorField field, Oscillation stated) implements TensorField {
    @Override
    public double[] read(int from, int to) throws IOException {
        return field.read(from, to);
    }

    @Override
    public Set<Caveat> caveats() {
        return field.caveats();
    }

    @Override
    public Set<Integer> components() {
        return field.components();
    }

    @Override
    public String statedUnit() {
        return field.statedUnit();
    }

    @Override
    public Optional<Oscillation> oscillation() {
        return Optional.of(stated);
    }
}
