<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.striation.api.criteria">
    <criterion id="weld" name="Welds" counter="rainflow" accepts="vibration,history" axisDependent="true" wholeLoad="true" welds="required"
        trial="curve=iiw-90" class="org.striation.criterion.weld.WeldCriterion"
        description="The life of a weld's toe on the S-N curve of a standard, or your own. On a component it assesses the welds; in a lone history, sxx acts across the weld, sxy is the shear along it and syy acts along it."
        citation="Curves and rules after IIW, EN 1993-1-9, DNV-RP-C203, BS 7608 and ASME VIII-2, as open implementations give them; no compliance is claimed">
      <parameter name="curve" type="text"
          description="The curve for the stress across the weld: an id from striation list weld-curves, such as iiw-90, or your own, such as 'class=85 slope=3 knee=1e7 lowerSlope=5'. A weld's own curve goes first."/>
      <parameter name="shearCurve" type="text"
          description="The curve for shear. By default it is class 80 of IIW or EN 1993-1-9, and in other families the normal curve over the root of 3."/>
      <parameter name="parallelCurve" type="text"
          description="The curve for the normal stress along the weld; by default that for the stress across it."/>
      <parameter name="stress" type="choice" choices="nominal,hot-spot,linearised,notch"
          description="What a lone history holds; nominal by default. On a component each weld says that."/>
      <parameter name="thickness" type="number" unit="mm" min="0.1" max="1000"
          description="The plate's thickness, for the curve's thickness factor. On a component it replaces that of the model."/>
      <parameter name="thicknessExponent" type="number" min="0" max="0.5"
          description="The exponent of that factor. By default it is the curve's own, or else the most severe: 0.3 for IIW, where butt welds have 0.2, and 0.2 for EN 1993-1-9."/>
      <parameter name="interaction" type="choice" default="auto" choices="auto,proportional,non-proportional,damage-sum,mwcm"
          description="How normal and shear stress add up: by Gough and Pollard with a comparison value that is detected, 1 (proportional) or 0.5; as EN 1993-1-9's sum of damages; or by the modified Wöhler curves."/>
      <parameter name="meanStress" type="choice" default="as-welded" choices="as-welded,stress-relieved,thin-walled"
          description="As welded, the mean stress has no effect. Stress relief earns the bonus of IIW, EN 1993-1-9 or BS 7608, and thin-walled is IIW's for small, simple parts."/>
      <parameter name="amplitude" type="choice" default="auto" choices="auto,variable"
          description="With auto, a load whose ranges are all equal takes the constant-amplitude branch, and one wholly below a fatigue limit does no damage. With variable, neither is credited."/>
      <parameter name="partialFactor" type="number" default="1" min="1" max="3"
          description="The partial factor on every range: 1 to 1.4 for IIW; for EN 1993-1-9, 1 or 1.15 if damage tolerant and 1.15 or 1.35 for a safe life."/>
      <parameter name="designFatigueFactor" type="number" default="1" min="1" max="100"
          description="The factor on the damage: 1, 2, 3 or 10 for DNV. For Miner's sum at failure, which IIW puts at 0.5, set allowedDamage."/>
      <parameter name="standardDeviations" type="number" min="0" max="6"
          description="How far below the mean the curve lies, for BS 7608, ASME and own curves with sdLogN. By default it stays as listed."/>
      <parameter name="notchFactor" type="number" min="1" max="20"
          description="For IIW's notch curves, the notch stress over the structural stress. The curve is then capped by FAT 160 times this factor."/>
      <parameter name="bendingRatio" type="number" min="0" max="1"
          description="For the master curve and a lone history, the bending range over the sum of membrane and bending ranges; by default 0, the most severe."/>
      <parameter name="estimator" type="choice" default="corrected" choices="corrected,narrow-band,dirlik,tovo-benasciutti,simulated"
          description="Under random vibration, how the damage is estimated from the spectrum, as for the criterion spectral."/>
      <property name="yieldStrength" unit="MPa" optional="true"/>
      <property name="youngsModulus" unit="MPa" optional="true"/>
      <quantity name="damage" description="Miner's sum for one repeat, with the shear and all factors."/>
      <quantity name="stressRange" governs="true" unit="MPa" worse="higher" description="The greatest range across the toe, before any factor."/>
      <quantity name="shearRange" unit="MPa" worse="higher" description="The greatest range of the shear along the toe."/>
      <quantity name="parallelRange" unit="MPa" worse="higher" description="The greatest range of the normal stress along the toe."/>
      <flag id="miner-sum" unsafe="true"
          description="The amplitude varies, for which IIW takes a damage sum of 0.5 as failure, and allowedDamage is not set. The factor doubles the damage."/>
      <flag id="non-proportional" unsafe="true"
          description="Normal and shear stress are out of phase, which the chosen interaction underrates. The factor gives the damage of the default."/>
      <flag id="low-cycle" unsafe="true"
          description="Most of the damage comes from ranges with a life below 10,000 cycles, where the curves have no tests behind them."/>
      <flag id="range-above-limit" unsafe="true"
          description="A nominal range exceeds 1.5 times the yield strength under EN 1993-1-9, or a structural one twice that under the master curve."/>
      <flag id="stress-not-assessed" unsafe="true"
          description="A lone history has a notable szz, syz or szx, which no weld curve covers."/>
      <flag id="parallel-on-notch-curve" unsafe="true"
          description="A notable stress along the weld is read on a notch curve, which is too high for it."/>
      <flag id="overrides-model" unsafe="true"
          description="The parameter thickness or bendingRatio is milder than the model. The factor gives the model's."/>
      <flag id="parallel-governs"
          description="The normal stress along the weld governs, on the curve for the stress across it."/>
      <flag id="lower-survival"
          description="A weld's curve has a lower probability of survival than the analysis states."/>
    </criterion>
  </extension>
</plugin>
