package org.striation.sampler.welds;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.striation.api.Settings;
import org.striation.api.io.Sites;
import org.striation.api.provisional.sample.Frame;
import org.striation.api.provisional.sample.NamedWeld;
import org.striation.api.provisional.sample.SamplerContext;
import org.striation.api.provisional.sample.Station;
import org.striation.api.result.ResultField;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.mesh.Mesh;

/** What a sampler is offered in a test, and the stresses of the stations that it gives. */
record Offer(Mesh mesh, Sites sites, double[] stresses, List<NamedWeld> welds, Function<String, int[]> sets)
        implements SamplerContext {
    static NamedWeld near(Vector3D point, String stress) {
        return new NamedWeld("toe", "p.yaml:5", point.toArray(), "", "", stress, OptionalDouble.empty(), Map.of());
    }

    List<Station> toes() {
        return new WeldToes().stations(this);
    }

    static <T> T detail(Station station, Class<T> type) {
        return station.details().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }

    /** The stress across the toe. */
    double across(Station station) {
        return local(station, station.sites(), station.weights())[0];
    }

    /** In the station's frame. */
    double[] membrane(Station station) {
        return local(station, station.membraneSites(), station.membraneWeights());
    }

    private double[] local(Station station, int[] at, double... weights) {
        double[] sum = new double[Tensors.SIZE];
        Arrays.setAll(
                sum,
                c -> IntStream.range(0, at.length)
                        .mapToDouble(k -> weights[k] * stresses[Tensors.SIZE * at[k] + c])
                        .sum());
        return Tensors.inAxes(sum, 0, detail(station, Frame.class).axes());
    }

    @Override
    public int[] locations() {
        return IntStream.range(0, mesh.nodeCount()).toArray();
    }

    @Override
    public int[] nodeSet(String name) {
        return sets.apply(name);
    }

    @Override
    public ResultField analysis(String name) {
        throw new UnsupportedOperationException(name);
    }

    @Override
    public Settings parameters() {
        return new Settings(List.of(), Map.of());
    }

    @Override
    public Path file(String name) {
        throw new UnsupportedOperationException(name);
    }

    @Override
    public void note(String message) {
        // The tests of whole runs read the notes.
    }

    @Override
    public void warn(String message) {
        throw new AssertionError(message);
    }
}
