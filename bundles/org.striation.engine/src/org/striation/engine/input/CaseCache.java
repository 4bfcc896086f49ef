package org.striation.engine.input;

import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** The cases of a component that were read whole, kept for its other analyses unless memory runs short. */
final class CaseCache {
    private final Map<Integer, Reference<double[]>> kept = new ConcurrentHashMap<>();

    /** The stress or strain of a case, in a shared array that must not be changed. */
    double[] get(int index, boolean strain, Supplier<double[]> reader) {
        int key = 2 * index + (strain ? 1 : 0);
        Reference<double[]> known = kept.get(key);
        double[] values = known == null ? null : known.get();
        if (values == null) {
            values = reader.get();
            kept.put(key, new SoftReference<>(values));
        }
        return values;
    }
}
