<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The flags that the engine and the API's helpers raise, whatever the criterion. -->
  <extension point="org.striation.api.criteria">
    <flag id="static-failure"
        description="The stress exceeds the material's strength, so life and safety factor are 0."/>
    <flag id="bound"
        description="Screening skipped the location, and its life is a lower bound."/>
    <flag id="above-strength" unsafe="true"
        description="The stress exceeds the tensile strength, and the criterion does not check that."/>
    <flag id="elastic-above-yield" unsafe="true"
        description="Elastic stress exceeds the yield strength, and no plasticity allows for it."/>
    <flag id="static-unchecked" unsafe="true"
        description="The stress is high, and the material lacks the strength to check it against."/>
    <flag id="stress-scale" unsafe="true"
        description="The stresses are zero, or orders of magnitude from the material's strength."/>
    <flag id="length-unit" unsafe="true"
        description="The result depends on lengths or areas of the mesh, whose unit is not stated and seems not to be mm."/>
    <flag id="stress-missing" unsafe="true"
        description="Locations of solids or shells lack a stress in some case of the load, and are not assessed."/>
    <flag id="shear-strain-missing" unsafe="true"
        description="Results of strains alone have two normal strains without their shear."/>
    <flag id="scaled-strain-yields" unsafe="true"
        description="Strains alone are scaled or added as elastic ones, and the material yields under them. The factor bounds the strain that Neuber's rule would give."/>
    <flag id="nonlinear-cases" unsafe="true"
        description="Cases of a nonlinear solution are scaled or added."/>
    <flag id="yielded-cases" unsafe="true"
        description="Results with plastic strain are scaled or added as elastic ones."/>
    <flag id="stress-inside-elements" unsafe="true" factor="2"
        description="The stresses are those of cells or integration points, which miss the peak at the surface."/>
    <flag id="shell-face-missing" unsafe="true"
        description="The results hold only one face or the middle of shells or beams."/>
    <flag id="unit-overridden" unsafe="true"
        description="The project's stress unit gives smaller stresses than the one that the results state."/>
    <flag id="example-material" unsafe="true"
        description="The material is still the example that init wrote."/>
    <flag id="large-exclusion" unsafe="true"
        description="Over four fifths of the locations are excluded, and some of them miss the requirement."/>
    <flag id="singularity" unsafe="true" factor="1.5"
        description="A hot spot has a steep fall and traction on its surface, so its peak changes with the mesh."/>
    <flag id="linear-tetrahedra" unsafe="true" factor="1.9"
        description="A hot spot is a peak in four-node tetrahedra, which underrate it."/>
    <flag id="steep-gradient" unsafe="true" factor="1.2"
        description="Over half of a hot spot's stress is lost within one element."/>
    <flag id="surface-traction"
        description="The surface at a hot spot is not free: a support, a load or a contact."/>
    <flag id="beside-exclusion"
        description="A hot spot borders on worse nodes that are excluded."/>
    <flag id="compression-overrated" unsafe="true"
        description="A compressive mean more than doubles the fatigue limit."/>
    <flag id="compression"
        description="Compression outweighs the alternating stress, where the criterion is not calibrated."/>
    <flag id="closed-plane" unsafe="true" factor="2"
        description="The largest cycle lies wholly in compression, where the criterion counts no damage."/>
    <flag id="notch-corrected"
        description="Where plastic strain matters, a notch rule was applied by default, or lowered the stress of a criterion that reads no strain."/>
    <flag id="plasticity-not-converged"
        description="The material cannot carry the load, so the location counts as failed."/>
    <flag id="plasticity-not-stable" unsafe="true" factor="1.5"
        description="The loops still moved in the last repeat that was integrated."/>
    <flag id="implausible-material" unsafe="true"
        description="A value of the material or criterion lies outside the usual range."/>
    <flag id="limits-of-stronger-material" unsafe="true"
        description="The fatigue values were measured at a higher tensile strength."/>
    <flag id="curve-above-median" unsafe="true"
        description="The material's curveSurvival is below 0.5, so most parts are weaker than its fatigue values."/>
    <flag id="above-table" unsafe="true"
        description="A cycle lies above the first point of the material's table, where the curve is extrapolated."/>
    <flag id="table-unused" unsafe="true"
        description="The material has a table that the criterion does not read, and an estimate takes its place."/>
    <flag id="factor-above-one" unsafe="true"
        description="A surface or size factor raises the fatigue strength."/>
    <flag id="factor-not-applied" unsafe="true"
        description="A surface or size factor is given, and a stress-valued property does not declare whether it takes one."/>
    <flag id="limit-exceeded" unsafe="true"
        description="The fatigue index is above 1, but the life after a notch rule is endless."/>
    <flag id="welds-unassessed" unsafe="true" description="The project names welds that no analysis with a requirement assesses."/>
    <flag id="toe-unnamed" unsafe="true"
        description="An edge that no weld names has a greater stress range than the worst named toe. The factor is their ratio."/>
    <flag id="left-unsampled" unsafe="true"
        description="A highly stressed node that the sampler left out misses the requirement."/>
    <flag id="mean-ignored" unsafe="true"
        description="The criterion gives a tensile mean next to no weight."/>
    <flag id="mean-underrated" unsafe="true"
        description="The criterion gives a tensile mean less weight than the material does."/>
    <flag id="out-of-phase" unsafe="true"
        description="The stresses are out of phase, where the criterion is unsafe."/>
    <flag id="path-sensitive" unsafe="true"
        description="A small added cycle can improve this non-proportional result."/>
    <flag id="load-never-changes" unsafe="true"
        description="The load is constant, so nothing was checked for fatigue."/>
    <flag id="factors-too-small" unsafe="true"
        description="The participation factors are far too small for the displacements of the modes."/>
    <flag id="high-damping" unsafe="true"
        description="A mode has over 20 % of critical damping, as when 0.5 is written for 0.5 %."/>
    <flag id="mode-left-out" unsafe="true"
        description="An elastic mode below the last that is used takes no part, so its resonance is missing."/>
    <flag id="all-held" unsafe="true"
        description="Every channel is held, so a safety factor has nothing to multiply."/>
    <flag id="rare-events-not-written-out" unsafe="true" factor="1.5"
        description="There are too many rare events to write out, so their residual stress acts in every repeat."/>
    <flag id="sequence-not-carried" unsafe="true" factor="1.5"
        description="The criterion works out its own plasticity, and starts each event unstrained."/>
    <flag id="events-judged-alone" unsafe="true" factor="1.5"
        description="The criterion takes its limit from a whole history, so each event has its own."/>
    <flag id="events-on-own-planes" unsafe="true" factor="1.15"
        description="The load is not proportional, and each event has its own plane of greatest strain."/>
    <flag id="first-repeat-governs"
        description="Events before the first overload notably shorten the life."/>
    <flag id="glinka-rule" unsafe="true" factor="1.3"
        description="Glinka's rule gives less strain than Neuber's, and lives that are too long."/>
    <flag id="plane-sensitive" unsafe="true"
        description="A small cycle may have moved the critical plane away from a more damaged one."/>
    <flag id="shear-governs" unsafe="true"
        description="Shear governs, and the criterion overrates the material's strength in torsion."/>
    <flag id="tension-governs" unsafe="true"
        description="Tension governs, and the criterion overrates the material's strength in tension."/>
    <flag id="no-notch" unsafe="true"
        description="A notch rule was applied, by default or for a criterion that reads no strain, where the stress is level, so that no notch can shed it."/>
  </extension>
</plugin>
