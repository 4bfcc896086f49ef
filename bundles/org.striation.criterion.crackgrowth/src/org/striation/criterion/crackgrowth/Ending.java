package org.striation.criterion.crackgrowth;

import java.util.Optional;
import org.striation.api.criterion.Flag;

/** Why a crack is followed no further. */
enum Ending {
    FINAL_DEPTH("it reaches finalDepth", Optional.empty()),
    FRACTURE(
            "K reaches the toughness under the greatest load",
            Optional.of(new Flag("ends-by-fracture", "growth ends at criticalDepth, where K reaches the toughness"))),
    YIELD(
            "the section that is left yields under the greatest load",
            Optional.of(
                    new Flag("ends-by-yield", "growth ends at criticalDepth, where the section that is left yields"))),
    FORMULA(
            "it leaves the range of its formula, though the part may last longer",
            Optional.of(new Flag(
                    "ends-at-formula-limit",
                    "the life is that up to criticalDepth, where the crack leaves the range of its formula"))),
    ARREST(
            "no cycle grows it there, so the life is endless",
            Optional.of(new Flag(
                    "crack-arrests",
                    "no cycle grows the crack beyond criticalDepth, so the life is endless; a somewhat larger crack or load"
                            + " may pass the threshold")));

    private final String words;
    private final Optional<Flag> flag;

    Ending(String words, Optional<Flag> flag) {
        this.words = words;
        this.flag = flag;
    }

    String words() {
        return words;
    }

    Optional<Flag> flag() {
        return flag;
    }
}
