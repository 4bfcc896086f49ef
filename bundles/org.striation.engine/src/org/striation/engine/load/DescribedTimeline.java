package org.striation.engine.load;

import java.util.List;
import java.util.stream.IntStream;
import org.striation.engine.input.CaseData;
import org.striation.engine.input.Source;
import org.striation.mechanics.TensorHistory;

/**
 * A load that is no history, such as a vibration. Its details describe how the channels move, and its steps are only some
 * extreme states. A scale therefore multiplies the stress of each channel, and leaves the details as they are.
 *
 * @param states the extreme states as the kind of load gave them
 * @param history the same states times the scale, as an ordinary history
 */
record DescribedTimeline(Timeline states, double scale, Timeline history, String form, List<Record> details)
        implements Timeline {
    DescribedTimeline(Timeline states, String form, List<Record> details) {
        this(states, 1, states, form, details);
    }

    @Override
    public IntStream cases() {
        return states.cases();
    }

    @Override
    public TensorHistory at(CaseData data, int site) {
        TensorHistory whole = states.at(data, site);
        return scale == 1
                ? whole
                : TensorHistory.weightedSum(List.of(whole, heldAt(data, site)), new double[] {scale, 1 - scale});
    }

    @Override
    public TensorHistory heldAt(CaseData data, int site) {
        return states.heldAt(data, site);
    }

    @Override
    public Source.Held held() {
        return states.held();
    }

    @Override
    public Timeline scaled(double factor) {
        return new DescribedTimeline(states, scale * factor, history.scaled(factor), form, details);
    }

    @Override
    public int steps() {
        return states.steps();
    }

    @Override
    public double factor(int index, int step) {
        return history.factor(index, step);
    }

    @Override
    public boolean isAllHeld() {
        return states.isAllHeld();
    }

    @Override
    public boolean isAsSolved() {
        return history.isAsSolved();
    }
}
