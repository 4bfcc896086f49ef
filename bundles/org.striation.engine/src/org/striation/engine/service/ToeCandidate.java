package org.striation.engine.service;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.io.ResultCase;
import org.striation.api.io.ResultModel;
import org.striation.api.io.Sites;
import org.striation.mechanics.Tensors;
import org.striation.toolkit.toes.MeshFit;
import org.striation.toolkit.toes.Seam;
import org.striation.toolkit.toes.Skin;
import org.striation.toolkit.toes.Toe;

/**
 * An edge of a model that may be the toe of a weld.
 *
 * @param near a point on it, as a project file takes it
 * @param length in mm
 * @param peak the greatest von Mises stress at its nodes in the first cases, in the file's unit
 * @param remark its plate and the rule that suits the mesh, or what the user must add
 */
public record ToeCandidate(String near, double length, boolean closed, double peak, String remark) {
    private static final int CASES = 20;

    /**
     * The candidates of a file of results, the most highly stressed first.
     *
     * @param lengthFactor the mm in one unit of the file
     */
    public static List<ToeCandidate> of(ResultModel model, double lengthFactor) throws IOException {
        Skin skin = Skin.of(model.mesh().scaled(lengthFactor), model.sites(), lengthFactor);
        Sites sites = model.sites();
        double[] peaks = new double[sites.count()];
        for (ResultCase each :
                model.cases().subList(0, Math.min(CASES, model.cases().size()))) {
            double[] stress = each.stress().read(0, sites.count());
            Arrays.setAll(peaks, site -> {
                double value = Tensors.vonMises(stress, site * Tensors.SIZE);
                return value > peaks[site] ? value : peaks[site];
            });
        }
        return skin.seams().stream()
                .map(seam -> new ToeCandidate(
                        seam.place(),
                        skin.isPlane() ? 0 : seam.length(),
                        seam.isClosed(),
                        seam.nodes(skin)
                                .flatMap(node -> IntStream.range(sites.first(node), sites.first(node + 1)))
                                .mapToDouble(site -> peaks[site])
                                .max()
                                .orElse(0),
                        remark(skin, seam)))
                .sorted(Comparator.comparingDouble(ToeCandidate::peak).reversed())
                .toList();
    }

    private static String remark(Skin skin, Seam seam) {
        try {
            Toe toe = Toe.along(skin, seam);
            return "plate " + Numbers.show(toe.thickness()) + " mm, "
                    + toe.nodes().stream()
                            .map(node -> MeshFit.suited(node).id())
                            .distinct()
                            .sorted()
                            .collect(Collectors.joining(" or "))
                    + (toe.nodes().stream().anyMatch(node -> MeshFit.isTooCoarse(toe, node, MeshFit.suited(node)))
                            ? ", mesh too coarse"
                            : "");
        } catch (InputException e) {
            return e.problems().getFirst().message();
        }
    }
}
