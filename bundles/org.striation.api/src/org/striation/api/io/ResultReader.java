package org.striation.api.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.striation.api.Settings;

/** Reads a solver's results. */
public interface ResultReader extends FileReader {
    /** Reads the mesh and the list of cases, or throws an {@code InputException} that names the place and the cause. */
    ResultModel read(Path file, Settings options) throws IOException;

    /**
     * Reads the highest temperature of each node over all steps of the file, also those without stresses. It is called
     * after {@link #read}, and only if the temperatures are needed. See {@link Temperatures}.
     *
     * @return a new array by the node indices of the mesh that {@code read} gives, with NaN where a node has none; in
     *     °C if the file states a unit. Empty if the file has no temperatures
     * @since 1.1
     */
    default Optional<double[]> temperatures(Path file, Settings options) throws IOException {
        return Optional.empty();
    }

    /**
     * Reads the participation factors from the printed output of this reader's solver. Every reader is asked, and the
     * file may be of any kind.
     *
     * @return empty if the file is no such listing, or has no modes
     * @since 1.1
     */
    default Optional<ModalListing> modalListing(Path file) throws IOException {
        return Optional.empty();
    }
}
