package org.striation.toolkit.weld;

import java.util.Arrays;
import java.util.List;
import org.striation.api.InputException;
import org.striation.api.Names;

/**
 * The kinds of stress at the toe of a weld. Each is a tensor in the global axes, and linear in the solver's cases.
 *
 * @since 0.1
 */
public enum WeldStress {
    /** The stress of the plate, away from the weld. */
    NOMINAL("nominal", Family.NOMINAL),
    /** Extrapolated along a plate's face from 0.4 and 1.0 thicknesses. */
    HOT_SPOT_FINE("hot-spot-0.4-1.0", Family.HOT_SPOT),
    /** Extrapolated along a plate's face by a parabola through 0.4, 0.9 and 1.4 thicknesses. */
    HOT_SPOT_STEEP("hot-spot-0.4-0.9-1.4", Family.HOT_SPOT),
    /** Extrapolated along a plate's face from 0.5 and 1.5 thicknesses. */
    HOT_SPOT_COARSE("hot-spot-0.5-1.5", Family.HOT_SPOT),
    /** Extrapolated along a plate's edge by a parabola through 4, 8 and 12 mm. */
    EDGE_FINE("type-b-4-8-12", Family.HOT_SPOT),
    /** Extrapolated along a plate's edge from 5 and 15 mm. */
    EDGE_COARSE("type-b-5-15", Family.HOT_SPOT),
    /** Read on the surface half a thickness from the toe, and not extrapolated. */
    SURFACE("surface-at-0.5t", Family.HOT_SPOT),
    /** That of the toe's own node, which depends on the mesh. It serves for comparison, and is flagged. */
    NODE("node-at-toe", Family.HOT_SPOT),
    /** Membrane plus bending stress in the section under the toe. */
    LINEARISED("linearised", Family.LINEARISED),
    /** Membrane plus bending stress 0.4 thicknesses from the toe, with the moment carried back to it. */
    LINEARISED_AHEAD("linearised-at-0.4t", Family.LINEARISED),
    /** The membrane part alone of {@link #LINEARISED}. It is flagged. */
    MEMBRANE("linearised-membrane", Family.LINEARISED),
    /** The bending part alone of {@link #LINEARISED}. It is flagged. */
    BENDING("linearised-bending", Family.LINEARISED),
    /** That of a node on a rounded toe. The criterion takes its principal stress. */
    NOTCH("notch-principal", Family.NOTCH);

    /** What decides the curves that a stress may be paired with. */
    public enum Family {
        /** For the class of a detail. */
        NOMINAL,
        /** Structural stress from the surface, for a hot-spot curve. */
        HOT_SPOT,
        /** Structural stress from the section, for a hot-spot curve or the master curve. */
        LINEARISED,
        /** For a curve of effective notch stress. */
        NOTCH
    }

    private static final String EFFECTIVE_NOTCH = "effective-notch";

    private final String id;
    private final Family family;

    WeldStress(String id, Family family) {
        this.id = id;
        this.family = family;
    }

    /** The name in a project file. */
    public String id() {
        return id;
    }

    /** The family, by which a curve accepts or refuses it. */
    public Family family() {
        return family;
    }

    /** Whether it is the whole structural stress at the toe, on which the magnification of a crack builds. */
    public boolean isStructural() {
        return switch (this) {
            case HOT_SPOT_FINE, HOT_SPOT_STEEP, HOT_SPOT_COARSE, EDGE_FINE, EDGE_COARSE, LINEARISED_AHEAD -> true;
            default -> false;
        };
    }

    /** The names of all kinds. */
    public static List<String> ids() {
        return Arrays.stream(values()).map(WeldStress::id).toList();
    }

    /**
     * The kind of this name. {@code effective-notch} is another name for {@link #NOTCH}.
     *
     * @throws InputException if there is none
     */
    public static WeldStress of(String name) {
        String wanted = name.strip();
        if (EFFECTIVE_NOTCH.equalsIgnoreCase(wanted)) {
            return NOTCH;
        }
        return Arrays.stream(values())
                .filter(kind -> kind.id.equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() -> new InputException(Names.unknown("stress", name, ids())));
    }
}
