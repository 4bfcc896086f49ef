package org.striation.engine.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.striation.api.criterion.Location;
import org.striation.api.criterion.StressField;
import org.striation.api.provisional.stage.HeldLoad;
import org.striation.engine.input.CaseData;
import org.striation.engine.input.ComponentModel;
import org.striation.engine.input.Source;
import org.striation.engine.load.Loads;
import org.striation.engine.load.Timeline;
import org.striation.engine.registry.Traits;
import org.striation.engine.work.Workers;
import org.striation.mechanics.mesh.Mesh;

/** The cases of a component that one analysis uses. They are read when first needed, and for no more sites than needed. */
final class ComponentData {
    private final ComponentModel model;
    private final int[] cases;
    private final Stations stations;
    private final List<Record> loadDetails;
    private final boolean withStrain;
    private final boolean scaled;
    private final Source.Held held;
    private final Workers workers;
    private final AtomicReference<@Nullable Share> whole = new AtomicReference<>();

    /**
     * The data of a range of sites.
     *
     * @param holds whether the load has held channels
     * @param magnification the factor on the channels that are not held
     * @param aboutMean whether it multiplies only their alternating part
     */
    record Share(
            CaseData stress,
            Optional<CaseData> strain,
            Stations stations,
            boolean holds,
            double magnification,
            boolean aboutMean) {
        boolean has(int site) {
            return stress.has(site)
                    && (strain.isEmpty() || strain.get().has(site))
                    && (stations.membrane(site) < 0 || stress.has(stations.membrane(site)));
        }

        Location at(Timeline timeline, int node, int site) {
            int membrane = stations.membrane(site);
            Location location = new Location(
                    node, timeline.at(stress, site), strain.isPresent() ? timeline.at(strain.get(), site) : null);
            if (membrane >= 0) {
                location = location.withMembrane(timeline.at(stress, membrane));
            }
            if (holds) {
                Location held = new Location(
                        node,
                        timeline.heldAt(stress, site),
                        strain.isPresent() ? timeline.heldAt(strain.get(), site) : null);
                location = location.withDetail(
                        new HeldLoad(membrane < 0 ? held : held.withMembrane(timeline.heldAt(stress, membrane))));
            }
            location = stations.detailed(location, site);
            return magnification == 1
                    ? location
                    : HeldLoad.scaling(location, aboutMean).apply(magnification);
        }
    }

    ComponentData(ComponentModel model, Stations stations, Loads loads, Traits criterion, Workers workers) {
        Timeline timeline = loads.duty().once();
        this.stations = stations;
        loadDetails = loads.details();
        this.model = model;
        this.workers = workers;
        cases = timeline.cases().distinct().toArray();
        held = timeline.held();
        scaled = !timeline.isAsSolved();
        withStrain = (criterion.takesStrain() || model.strainsAlone().isPresent()) && model.hasStrain(cases, workers);
    }

    Workers workers() {
        return workers;
    }

    Source source() {
        return model.strainsAlone()
                .map(strains -> strains.source(held, loadDetails, scaled))
                .orElseGet(() -> Source.solver(withStrain, model.isPlastic()).under(held, loadDetails));
    }

    /** The data of the nodes from the first to the last. */
    Share share(int firstNode, int lastNode) {
        int from = model.sites().first(firstNode);
        int to = model.sites().first(lastNode + 1);
        return whole.get() != null || !stations.sums().isEmpty() ? whole() : read(from, to);
    }

    Share whole() {
        Share known = whole.get();
        if (known != null) {
            return known;
        }
        synchronized (whole) {
            Share loaded = whole.get();
            if (loaded == null) {
                loaded = read(0, model.sites().count());
                whole.set(loaded);
            }
            return loaded;
        }
    }

    /** The fields follow too while the work lasts, since a critical distance reads them at the neighbours. */
    <T> T withLoadTimes(double factor, boolean aboutMean, Function<Share, T> work) {
        Share plain = whole();
        Share magnified = new Share(plain.stress(), plain.strain(), stations, plain.holds(), factor, aboutMean);
        whole.set(magnified);
        try {
            return work.apply(magnified);
        } finally {
            whole.set(plain);
        }
    }

    /** Frees the memory; the data are read again if they are needed. */
    void release() {
        whole.set(null);
    }

    private Share read(int from, int to) {
        // The mesh, the results and the readers need the other half of the heap.
        long memory = Runtime.getRuntime().maxMemory() / (withStrain ? 4 : 2);
        CaseData.Request request = new CaseData.Request(model, cases, from, to, stations.sums(), memory, workers);
        return new Share(
                CaseData.stress(request),
                withStrain ? Optional.of(CaseData.strain(request)) : Optional.empty(),
                stations,
                held != Source.Held.NONE,
                1,
                false);
    }

    StressField field(Timeline timeline) {
        return new StressField() {
            @Override
            public Mesh mesh() {
                return model.mesh();
            }

            @Override
            public boolean hasValue(int node) {
                return whole().has(model.sites().first(node));
            }

            @Override
            public Location at(int node) {
                return whole().at(timeline, node, model.sites().first(node));
            }

            @Override
            public Location at(int element, int k) {
                int node = mesh().node(element, k);
                return whole().at(timeline, node, model.sites().of(element, node));
            }

            @Override
            public Optional<double[]> temperatures() {
                return model.temperatures();
            }

            @Override
            public boolean hasTemperatures() {
                return model.hasTemperatures();
            }

            @Override
            public boolean isAssessed(int node) {
                return Arrays.binarySearch(stations.nodes(), node) >= 0;
            }

            @Override
            public void inParallel(int count, IntConsumer task) {
                workers.forEach(count, task);
            }
        };
    }
}
