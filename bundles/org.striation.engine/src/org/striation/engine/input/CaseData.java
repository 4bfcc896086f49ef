package org.striation.engine.input;

import java.lang.foreign.MemorySegment;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.commons.math3.util.MathArrays;
import org.eclipse.jdt.annotation.Nullable;
import org.striation.api.provisional.sample.Station;
import org.striation.engine.work.Workers;
import org.striation.mechanics.Tensors;

/**
 * The stresses or strains of some cases, for a range of sites. What fits in memory is read at once, and what does not is
 * {@link SpilledCases spilled}. If there is no room for that either, the range is cut into pages, which are read as the
 * blocks reach them, and the oldest is dropped.
 */
public final class CaseData {
    /** Enough for each thread, and for the scattered neighbours of a hot spot. */
    private static final int RESIDENT_PAGES = 16;

    private final Request request;
    private final boolean strain;
    private final int pageSites;
    private final AtomicReferenceArray<double @Nullable [][]> pages;
    private final Deque<Integer> resident = new ArrayDeque<>();
    private final int meshSites;
    private final boolean paged;

    /** The only page; empty if there are several. */
    private final double[][] all;

    /** By the index of the case; empty unless the cases are spilled. */
    private final MemorySegment[] spilled;

    /**
     * What to read.
     *
     * @param cases the indices of the cases, each once
     * @param to the site after the last
     * @param sums the sites that a sampler adds, numbered on from those of the mesh
     * @param memory the bytes that the tensors may take
     */
    public record Request(
            ComponentModel model,
            int[] cases,
            int from,
            int to,
            List<WeightedSites> sums,
            long memory,
            Workers workers) {}

    /**
     * A tensor that is a weighted sum of those at sites of the mesh.
     *
     * @param membrane the site that the couplings read
     */
    public record WeightedSites(int[] sites, double[] weights, List<Station.Coupling> couplings, int membrane) {}

    private CaseData(Request request, boolean strain) {
        this.request = request;
        this.strain = strain;
        meshSites = request.model().sites().count();
        int sites = request.to() - request.from();
        long fitting = request.memory() / SpilledCases.bytes(Math.max(1, request.cases().length));
        SpilledCases spills = request.model().spills();
        spilled = (sites > fitting ? spills.spill(request, strain) : spills.find(request, strain))
                .orElse(new MemorySegment[0]);
        paged = sites > fitting && spilled.length == 0;
        // Half the memory is left for the page that is being read, and for what the reader keeps.
        pageSites = (int) Math.max(1, paged ? fitting / (2 * RESIDENT_PAGES) : sites);
        pages = new AtomicReferenceArray<>(Math.ceilDiv(sites, pageSites));
        all = paged || spilled.length > 0 ? new double[0][] : read(0);
    }

    public static CaseData stress(Request request) {
        return new CaseData(request, false);
    }

    public static CaseData strain(Request request) {
        return new CaseData(request, true);
    }

    private double[][] read(int page) {
        int from = request.from() + page * pageSites;
        int to = (int) Math.min(request.to(), (long) from + pageSites);
        int[] cases = request.cases();
        double[][] values = new double[request.model().cases().size()][];
        request.workers()
                .forEach(cases.length, i -> values[cases[i]] = request.model().read(cases[i], strain, from, to));
        request.model().requireUnchanged();
        return values;
    }

    private double[][] pageOf(int site) {
        if (!paged) {
            return all;
        }
        int page = (site - request.from()) / pageSites;
        double[][] values = pages.get(page);
        return values == null ? load(page) : values;
    }

    private synchronized double[][] load(int page) {
        double[][] values = pages.get(page);
        if (values == null) {
            if (resident.size() == RESIDENT_PAGES) {
                pages.set(resident.removeFirst(), null);
            }
            values = read(page);
            pages.set(page, values);
            resident.addLast(page);
        }
        return values;
    }

    private int offsetOf(int site) {
        return (paged ? (site - request.from()) % pageSites : site - request.from()) * Tensors.SIZE;
    }

    /** Whether every case has a value at this site. */
    public boolean has(int site) {
        if (site >= meshSites) {
            return Arrays.stream(request.sums().get(site - meshSites).sites()).allMatch(this::has);
        }
        int offset = offsetOf(site);
        if (spilled.length > 0) {
            return isSpilledAt(offset);
        }
        double[][] page = pageOf(site);
        for (int index : request.cases()) {
            double sum = 0;
            for (int i = 0; i < Tensors.SIZE; i++) {
                sum += page[index][offset + i];
            }
            if (Double.isNaN(sum)) {
                return false;
            }
        }
        return true;
    }

    private boolean isSpilledAt(int offset) {
        for (int index : request.cases()) {
            double sum = 0;
            for (int i = 0; i < Tensors.SIZE; i++) {
                sum += SpilledCases.value(spilled[index], offset + i);
            }
            if (Double.isNaN(sum)) {
                return false;
            }
        }
        return true;
    }

    /** Adds a multiple of a case's tensor. */
    public void add(int index, int site, double factor, double[] out, int at) {
        if (site >= meshSites) {
            WeightedSites sum = request.sums().get(site - meshSites);
            for (int k = 0; k < sum.sites().length; k++) {
                add(index, sum.sites()[k], factor * sum.weights()[k], out, at);
            }
            for (Station.Coupling coupling : sum.couplings()) {
                double[] membrane = new double[Tensors.SIZE];
                add(index, sum.membrane(), factor, membrane, 0);
                double share = MathArrays.linearCombination(coupling.read(), membrane);
                for (int i = 0; i < Tensors.SIZE; i++) {
                    out[at + i] += share * coupling.add()[i];
                }
            }
            return;
        }
        int offset = offsetOf(site);
        if (spilled.length > 0) {
            for (int i = 0; i < Tensors.SIZE; i++) {
                out[at + i] += factor * SpilledCases.value(spilled[index], offset + i);
            }
            return;
        }
        double[] values = pageOf(site)[index];
        for (int i = 0; i < Tensors.SIZE; i++) {
            out[at + i] += factor * values[offset + i];
        }
    }
}
