<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.striation.api.criteria">
    <criterion id="crack-growth" name="Crack growth" counter="rainflow" axisDependent="true" wholeLoad="true" welds="optional" wall="true"
        trial="geometry=edge width=50 thickness=20 initialDepth=0.5 growthCurve=steel-mean"
        class="org.striation.criterion.crackgrowth.CrackGrowth"
        description="The life of a crack that is already there, with its critical size and an inspection interval. In a lone history sxx opens it; in a model it starts at a toe or a hot spot. Overloads do not retard it."
        citation="Paris and Erdogan (1963), Walker (1970) and the NASGRO equation; Newman and Raju's surface crack; the toe's magnification as in BS 7910">
      <parameter name="geometry" type="choice" choices="surface,centre,edge,compact"
          description="A semi-elliptical surface crack, which is the default in a model; a through crack in the centre or at the edge of a plate; or a compact specimen, whose sxx is the force over thickness times width."/>
      <parameter name="initialDepth" type="number" unit="mm" min="0.01" max="10000"
          description="The size a at the start: the depth of a surface or edge crack, or half the length of a centre crack."/>
      <parameter name="initialHalfLength" type="number" unit="mm" min="0.01" max="10000"
          description="Half the length c of a surface crack at the start."/>
      <parameter name="finalDepth" type="number" unit="mm" min="0.01" max="10000"
          description="The size a at which growth ends, unless fracture, yield or the range of the formula ends it before."/>
      <parameter name="width" type="number" unit="mm" min="0.5"
          description="The full width of the plate; by default it is very wide."/>
      <parameter name="thickness" type="number" unit="mm" min="0.1" max="10000"
          description="The plate's thickness, for a surface crack. In a model it replaces that of the wall."/>
      <parameter name="bendingRatio" type="number" min="0" max="1"
          description="In a lone history, the share of sxx that is bending in the direction of the crack's depth; by default 0."/>
      <parameter name="footprint" type="number" unit="mm" min="0.1"
          description="The distance between the toes of an attachment, which puts the crack at a toe with its magnification Mk. At a toe of a model it replaces the model's."/>
      <parameter name="growthCurve" type="choice" choices="steel-design,steel-mean,aluminium-7050"
          description="A set of constants, which the keys below override: BS 7910's design line or its two-stage mean line for steel in air at R from 0.5, or NASGRO's for aluminium 7050."/>
      <parameter name="law" type="choice" choices="paris,walker,nasgro" description="The law of growth; by default paris, or that of growthCurve."/>
      <parameter name="parisCoefficient" type="number" min="1e-40" max="1"
          description="C, for a rate in mm a cycle and K in MPa√mm. Divide one for metres and MPa√m by 1000^(m/2 − 1)."/>
      <parameter name="parisExponent" type="number" min="1" max="12" description="m, or NASGRO's n. It needs its own parisCoefficient."/>
      <parameter name="lowerCoefficient" type="number" min="1e-60" max="1" description="C of a steeper first stage; the lower of the two rates holds."/>
      <parameter name="lowerExponent" type="number" min="1" max="20" description="m of that stage."/>
      <parameter name="threshold" type="number" unit="MPa√mm" min="0" max="600"
          description="The range of K below which a cycle does not grow the crack, or NASGRO's ΔK0; by default none. 1 MPa√m is 31.62 MPa√mm."/>
      <parameter name="toughness" type="number" unit="MPa√mm" min="150" max="20000"
          description="Kc, at which the part breaks. 1 MPa√m is 31.62 MPa√mm."/>
      <parameter name="walkerExponent" type="number" min="0" max="1" description="γ of Walker's law; at 1 the stress ratio has no effect."/>
      <parameter name="nasgroP" type="number" min="0" max="5" description="NASGRO's exponent p, near the threshold."/>
      <parameter name="nasgroQ" type="number" min="0" max="5" description="NASGRO's exponent q, near fracture."/>
      <parameter name="constraint" type="number" min="1" max="3" description="NASGRO's α: 1 in plane stress and 3 in plane strain."/>
      <parameter name="flowRatio" type="number" min="0.01" max="0.9" description="NASGRO's greatest stress over the flow stress."/>
      <parameter name="intrinsicDepth" type="number" unit="mm" min="0" max="2" description="NASGRO's a0, which lowers the threshold of a small crack."/>
      <parameter name="thresholdExponent" type="number" min="-5" max="10" description="NASGRO's Cth for R from 0."/>
      <parameter name="negativeThresholdExponent" type="number" min="-5" max="10" description="NASGRO's Cth for R below 0; by default the same."/>
      <parameter name="meanStress" type="choice" choices="as-welded,stress-relieved"
          description="As welded, which is the default at a toe, every cycle has an R of at least 0.5. Otherwise it has the R of the load."/>
      <parameter name="detectableDepth" type="number" unit="mm" min="0.01" max="10000"
          description="The size a that an inspection is sure to find; by default initialDepth."/>
      <parameter name="inspectionFactor" type="number" default="2" min="1" max="100"
          description="The life from detectableDepth to the end, over the inspection interval."/>
      <property name="yieldStrength" unit="MPa" optional="true"/>
      <property name="youngsModulus" unit="MPa" optional="true"/>
      <quantity name="damage" description="The share of the life that one repeat uses."/>
      <quantity name="life" unit="repeats" description="Repeats of the load until growth ends."/>
      <quantity name="criticalDepth" unit="mm" worse="lower" description="The size a at which growth ends."/>
      <quantity name="criticalHalfLength" unit="mm" worse="lower" description="Half the length of a surface crack then."/>
      <quantity name="inspectionInterval" unit="repeats" worse="lower" description="The life from detectableDepth to the end, over inspectionFactor."/>
      <quantity name="intensityRange" governs="true" unit="MPa√mm" worse="higher" description="The greatest range of K at the start."/>
      <flag id="ends-by-fracture" description="Growth ends where K reaches the toughness."/>
      <flag id="ends-by-yield" description="Growth ends where the section that is left yields."/>
      <flag id="ends-at-formula-limit" description="Growth is followed only to the end of the formula's range."/>
      <flag id="crack-arrests" description="Every range of K is, or falls, below the threshold."/>
      <flag id="critical-at-start" description="The initial crack already breaks the part, or yields the section that is left."/>
      <flag id="not-inspectable" description="Growth ends before the crack has the size that an inspection finds."/>
      <flag id="fracture-unchecked" unsafe="true"
          description="No toughness is given, and K passes 20 MPa√m before growth ends. The factor gives the life up to there."/>
      <flag id="other-stress" unsafe="true"
          description="A notable stress varies that does not open the crack as it is taken to lie. The factor gives the principal range."/>
      <flag id="overrides-model" unsafe="true"
          description="The parameter thickness or footprint is milder than the model. The factor gives the life with the model's."/>
      <flag id="lower-survival" description="A weld has constants of its own, for which the stated probability of survival does not hold."/>
      <flag id="few-repeats" unsafe="true"
          description="The life is a few repeats of a varying load, so the order of its cycles matters. The factor rounds the life down."/>
      <flag id="growth-too-slow" unsafe="true" description="The constants give far slower growth than metals have, as with a rate in metres."/>
    </criterion>
  </extension>
</plugin>
