<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.striation.api.criteria">
    <criterion id="spectral" name="Spectral fatigue" homogeneous="true" accepts="vibration,history"
        class="org.striation.criterion.spectral.Spectral"
        description="Life under random vibration, sweeps and sines, from the spectrum of one stress on an S-N curve. Curves and mean stress rules are those of stress-life, and a history is counted by rainflow as it is there."
        citation="Rice (1945), Dirlik (1985), Zhao and Baker (1992), Preumont and Piéfort (1994), Benasciutti and Tovo (2005), Park, Choung and Kim (2014). The estimator corrected is Striation's own unpublished fit">
      <parameter name="estimator" type="choice" default="corrected" choices="corrected,narrow-band,dirlik,tovo-benasciutti,zhao-baker,steinberg,park,simulated"
          description="How the damage follows from the spectrum. The default, corrected, is Striation's own fit to simulated rainflow counts. narrow-band is an upper bound, and simulated counts a synthesised signal at each location, which is slow."/>
      <parameter name="stress" type="choice" default="von-mises" choices="von-mises,normal,shear"
          description="The stress that is assessed: the von Mises spectrum, or the normal or the shear stress on the most damaged plane. Shear needs a torsion curve."/>
      <parameter name="meanStress" type="choice" default="none" choices="none,goodman,gerber,soderberg,morrow,walker,swt,fkm,haigh"
          description="The mean stress rule. If it is left unset, locations with a tensile mean are warned of."/>
      <parameter name="miner" type="choice" default="haibach" choices="haibach,elementary,original"
          description="Below the knee the slope k becomes 2k - 1 (haibach), stays k (elementary), or cycles do no damage (original)."/>
      <property name="fatigueStrengthCoefficient" unit="MPa" optional="true"/>
      <property name="fatigueStrengthExponent" optional="true"/>
      <property name="snRange" unit="MPa" optional="true" description="The stress range of the S-N curve at snCycles"/>
      <property name="snAmplitude" unit="MPa" optional="true" description="The stress amplitude of the S-N curve at snCycles"/>
      <property name="snCycles" min="0.5" max="1e12" usualMax="1e10" unit="cycles" optional="true" description="The life at snRange or snAmplitude"/>
      <property name="snSlope" max="100" usualMax="40" optional="true" description="The slope k of the S-N curve: life is proportional to the stress to the power -k"/>
      <property name="snTable" optional="true"/>
      <property name="kneeCycles" min="1000" max="1e12" usualMin="5e4" usualMax="1e9" unit="cycles" optional="true" description="The life at the knee; without it the knee lies at tensionLimit"/>
      <property name="tensionLimit" unit="MPa" optional="true"/>
      <property name="torsionLimit" unit="MPa" optional="true"/>
      <property name="torsionRatio" min="0.4" max="1.2" usualMin="0.5" usualMax="1" optional="true" description="The fatigue strength in torsion over that in tension at the same life, for a material without a torsion curve"/>
      <property name="shearFatigueStrengthCoefficient" unit="MPa" optional="true"/>
      <property name="shearFatigueStrengthExponent" optional="true"/>
      <property name="ultimateStrength" unit="MPa" optional="true"/>
      <property name="yieldStrength" unit="MPa" optional="true"/>
      <property name="repeatedTensionLimit" unit="MPa" optional="true"/>
      <property name="walkerGamma" min="0" max="1" usualMin="0.2" optional="true" description="Walker's exponent on the amplitude"/>
      <property name="meanStressSensitivity" min="0" max="1" optional="true" description="M of the FKM guideline"/>
      <property name="haighTable" optional="true"/>
      <property name="haighSlopes" optional="true"/>
      <property name="trueFractureStrength" unit="MPa" optional="true"/>
      <property name="compressiveStrength" unit="MPa" optional="true"/>
      <property name="lowCycleAmplitude" unit="MPa" scales="none" optional="true" description="Above this amplitude the S-N curve runs straight to ultimateStrength at one cycle"/>
      <quantity name="life" unit="repeats" description="Repeats of the load until a crack starts."/>
      <quantity name="damage" description="Miner's sum for one repeat."/>
      <quantity name="fatigueIndex" description="The inverse of the factor on the whole load that brings the largest cycle to the fatigue limit. Of a random stress it is the largest in one repeat or in the cycles to the knee, whichever are more. It needs a limit or a knee."/>
      <quantity name="rms" unit="MPa" worse="higher" description="The RMS of the assessed stress about its mean."/>
      <quantity name="normalX" description="The critical plane's normal, x."/>
      <quantity name="normalY" description="The critical plane's normal, y."/>
      <quantity name="normalZ" description="The critical plane's normal, z."/>
      <flag id="estimator-low" unsafe="true"
          description="The chosen estimator gives over a tenth less damage than the default, which is nearer to rainflow counts."/>
      <flag id="slope-untested" unsafe="true"
          description="The slope that acts lies outside 3 to 12, where the estimators were measured. The factor leads to the narrow-band bound."/>
      <flag id="hydrostatic-unseen" unsafe="true"
          description="A normal stress is greater than the von Mises stress, which is blind to hydrostatic stress."/>
      <flag id="tension-governs" unsafe="true"
          description="The normal stress comes nearer to the tension curve than the shear stress to the torsion curve."/>
      <flag id="elastic-above-yield" unsafe="true"
          description="The greatest peak that is expected exceeds the yield strength, so the part is not linear."/>
      <flag id="above-strength" unsafe="true"
          description="The greatest peak that is expected exceeds the tensile or compressive strength."/>
      <flag id="overload-governs"
          description="A single peak is expected to break the part before fatigue does, and the life is the time until then."/>
      <flag id="mean-ignored" unsafe="true"
          description="A tensile mean stress is ignored, since no mean stress rule is set."/>
      <flag id="shear-governs" unsafe="true"
          description="Shear governs, and the counted stress does not allow for the lower strength in torsion."/>
      <flag id="non-proportional" unsafe="true"
          description="The stress leaves a straight path, which does more damage than is counted. The factor grows with the width of the path."/>
      <flag id="biaxial-tension" unsafe="true"
          description="A second normal stress alternates with the first, and is not counted. The factor is 1.1 if the two are equal."/>
      <flag id="shear-range-halved" unsafe="true"
          description="The signed stress loses part of the range of a shear that reverses or turns."/>
      <flag id="limit-off-curve" unsafe="true"
          description="The fatigue limit and the S-N curve contradict each other, and the more favourable one is used."/>
      <tested quantity="life" path="uniaxial" mean="false" tests="114" metals="14" lowest="0.56" median="0.991" shortest="110" longest="3.45e6"/>
      <tested quantity="life" path="proportional" mean="false" tests="207" metals="14" lowest="3.4e-4" median="0.0126" highest="2.73" scatter="88.1" shortest="44" longest="1.42e6"/>
      <tested quantity="life" path="proportional" mean="true" tests="8" metals="1" lowest="2.46e-6" median="1.03" highest="2.16" scatter="1150" shortest="17000" longest="263000"/>
      <tested quantity="life" path="non-proportional" mean="false" tests="180" metals="13" lowest="0.0136" median="0.199" highest="1.44" scatter="7.03" shortest="35" longest="2.69e6"/>
      <tested quantity="life" path="non-proportional" mean="true" tests="12" metals="2" lowest="6.97e-4" median="0.153" highest="0.579" scatter="46.1" shortest="45900" longest="394000"/>
    </criterion>
  </extension>
</plugin>
