package org.striation.api.io;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** A field with one more caveat. */
record MarkedField(TensorField field, Caveat caveat) implements TensorField {
    @Override
    public double[] read(int from, int to) throws IOException {
        return field.read(from, to);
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
    public Set<Caveat> caveats() {
        Set<Caveat> all = EnumSet.of(caveat);
        all.addAll(field.caveats());
        return all;
    }

    @Override
    public Optional<Oscillation> oscillation() {
        return field.oscillation();
    }
}
