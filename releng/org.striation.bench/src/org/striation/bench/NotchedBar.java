package org.striation.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.striation.api.Settings;
import org.striation.api.io.ResultModel;
import org.striation.api.io.ResultReader;
import org.striation.engine.registry.Contribution;
import org.striation.engine.registry.Registry;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.mesh.Surface;

/** The example's solver model, whose cases are tension, bending and torsion of 100 MPa. */
final class NotchedBar {
    static final Path MODEL = Path.of("examples/notched-bar/notched-bar.frd");
    static final int CHANNELS = 3;
    /** The factor on {@link Loads} at which the elastic stress in the notch peaks near 500 MPa. */
    static final double SCALE = 0.6;

    /** A node with its number and its stress in each case. */
    record Node(int id, double[] cases) {
        double size() {
            return IntStream.range(0, CHANNELS)
                    .mapToDouble(c -> Tensors.j2(cases, c * Tensors.SIZE))
                    .sum();
        }

        TensorHistory history(LoadPath path) {
            return TensorHistory.superposed(path, cases, new double[Tensors.SIZE])
                    .scaled(SCALE);
        }
    }

    private NotchedBar() {}

    /** The nodes of the surface, by falling stress. */
    static List<Node> surface() throws IOException {
        Contribution<ResultReader> reader =
                Registry.byId("reader", "frd", Registry.installed().resultReaders());
        ResultModel model =
                reader.instance().read(MODEL, new Settings(reader.declaration().parameters(), Map.of()));
        int count = model.mesh().nodeCount();
        double[][] cases = new double[count][CHANNELS * Tensors.SIZE];
        for (int c = 0; c < CHANNELS; c++) {
            double[] stress = model.cases().get(c).stress().read(0, count);
            for (int node = 0; node < count; node++) {
                System.arraycopy(stress, node * Tensors.SIZE, cases[node], c * Tensors.SIZE, Tensors.SIZE);
            }
        }
        return IntStream.range(0, count)
                .filter(Surface.of(model.mesh())::contains)
                .mapToObj(node -> new Node(model.mesh().nodeId(node), cases[node]))
                .sorted(Comparator.comparingDouble(Node::size).reversed())
                .toList();
    }

    /** So many of some nodes, at even intervals. */
    static List<Node> sample(List<Node> nodes, int count) {
        return IntStream.range(0, count)
                .mapToObj(k -> nodes.get(k * nodes.size() / count))
                .toList();
    }
}
