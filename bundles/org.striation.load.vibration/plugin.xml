<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.striation.api.loadKinds">
    <loadKind id="random" name="Random vibration" keys="random,correlations,sines,duration,channels" gives="vibration"
        class="org.striation.load.vibration.RandomLoad"
        description="Stationary Gaussian inputs with given spectra shake the base, or act as forces. Sines may lie on top.">
      <flag id="beyond-last-mode" unsafe="true"
          description="A mode that takes no part may lie below 1.5 times the highest frequency of the load."/>
      <flag id="force-uncorrected" unsafe="true"
          description="A force acts through the modes without a static correction."/>
      <flag id="mass-mostly-missing" unsafe="true"
          description="The modes leave out mass whose inertia is more than the force that they put on the base."/>
      <flag id="mass-missing" unsafe="true" factor="2"
          description="The modes leave out mass whose inertia is over a tenth of the force that they put on the base."/>
      <flag id="resonance-ignored" unsafe="true"
          description="A static case follows an input that comes near a natural frequency of the component."/>
      <flag id="correction-doubted" unsafe="true"
          description="The case of a static correction is not the size that the modes imply."/>
      <flag id="preload-scaled" unsafe="true"
          description="An event's scale below 1 also shrinks a constant channel, and held is not stated."/>
      <flag id="duration-assumed" unsafe="true"
          description="An event of a duty cycle states no duration, and is taken to last one second."/>
      <flag id="beside-resonance" unsafe="true"
          description="A steady sine lies within a tenth of a natural frequency, but misses the peak."/>
      <flag id="harmonic-lines-coarse" unsafe="true"
          description="The lines of a harmonic solution are too far apart to follow a resonance."/>
      <flag id="coherence-assumed" unsafe="true" factor="2"
          description="Up to four inputs are taken as independent, since no correlation is stated."/>
      <flag id="coherence-unknown" unsafe="true"
          description="More than four inputs are taken as independent, since no correlation is stated."/>
      <flag id="not-gaussian" unsafe="true"
          description="A measured signal is taken by its spectrum, and is not Gaussian or not stationary."/>
    </loadKind>
    <loadKind id="sines" name="Sine sweep or dwell" keys="sines,sweep,duration,channels" gives="vibration"
        class="org.striation.load.vibration.SineLoad"
        description="Sines shake the base, or act as forces, at fixed frequencies or in a slow sweep.">
      <flag id="beyond-last-mode" unsafe="true"
          description="A mode that takes no part may lie below 1.5 times the highest frequency of the load."/>
      <flag id="force-uncorrected" unsafe="true"
          description="A force acts through the modes without a static correction."/>
      <flag id="mass-mostly-missing" unsafe="true"
          description="The modes leave out mass whose inertia is more than the force that they put on the base."/>
      <flag id="mass-missing" unsafe="true" factor="2"
          description="The modes leave out mass whose inertia is over a tenth of the force that they put on the base."/>
      <flag id="resonance-ignored" unsafe="true"
          description="A static case follows an input that comes near a natural frequency of the component."/>
      <flag id="correction-doubted" unsafe="true"
          description="The case of a static correction is not the size that the modes imply."/>
      <flag id="preload-scaled" unsafe="true"
          description="An event's scale below 1 also shrinks a constant channel, and held is not stated."/>
      <flag id="duration-assumed" unsafe="true"
          description="An event of a duty cycle states no duration, and is taken to last one second."/>
      <flag id="beside-resonance" unsafe="true"
          description="A steady sine lies within a tenth of a natural frequency, but misses the peak."/>
      <flag id="harmonic-lines-coarse" unsafe="true"
          description="The lines of a harmonic solution are too far apart to follow a resonance."/>
    </loadKind>
    <loadKind id="transient" name="Transient through the modes" keys="transient,start,substeps,channels"
        class="org.striation.load.vibration.TransientLoad"
        description="Measured signals drive the modes. The result is a history, which any criterion can assess.">
      <flag id="beyond-last-mode" unsafe="true"
          description="A mode that takes no part may lie below 1.5 times the highest frequency of the load."/>
      <flag id="force-uncorrected" unsafe="true"
          description="A force acts through the modes without a static correction."/>
      <flag id="mass-mostly-missing" unsafe="true"
          description="The modes leave out mass whose inertia is more than the force that they put on the base."/>
      <flag id="mass-missing" unsafe="true" factor="2"
          description="The modes leave out mass whose inertia is over a tenth of the force that they put on the base."/>
      <flag id="resonance-ignored" unsafe="true"
          description="A static case follows an input that comes near a natural frequency of the component."/>
      <flag id="correction-doubted" unsafe="true"
          description="The case of a static correction is not the size that the modes imply."/>
      <flag id="preload-scaled" unsafe="true"
          description="An event's scale below 1 also shrinks a constant channel, and held is not stated."/>
      <flag id="signal-too-coarse" unsafe="true" factor="2.5"
          description="A signal has under ten samples in a cycle of a mode that it excites."/>
      <flag id="response-cut-short" unsafe="true"
          description="The history would be too long if it caught every peak and rang out."/>
    </loadKind>
  </extension>
</plugin>
