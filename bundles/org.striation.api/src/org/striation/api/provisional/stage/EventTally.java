package org.striation.api.provisional.stage;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/**
 * The detail of a location whose history is one pass within a duty cycle, for a criterion declared {@code wholeLoad}. The
 * criterion leaves here what it needs of that pass, raises no flag, and gives a rough damage, from which only the events'
 * shares are worked out. It is then called once more, with a {@link Total}, and that outcome is the location's.
 *
 * @since 1.1
 * @param kept where the criterion leaves it
 */
public record EventTally(AtomicReference<Optional<Record>> kept) {
    /** An empty tally. */
    public EventTally() {
        this(new AtomicReference<>(Optional.empty()));
    }

    /**
     * One pass, taken as a repeating block.
     *
     * @param kept what the criterion left of it
     * @param weight how often its cycles occur in one repeat of the load; negative for cycles that another pass holds too
     */
    public record Pass(Record kept, double weight) {}

    /**
     * The detail of a location that stands for a whole duty cycle. Its cycles are those of the passes times their weights,
     * which includes the cycles that span events.
     *
     * @param passes nobody may change them
     */
    public record Total(List<Pass> passes) {}
}
