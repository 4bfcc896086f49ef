<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.striation.api.samplers">
    <sampler id="weld-toes" name="The toes of the component's welds" welds="true"
        class="org.striation.sampler.welds.WeldToes"
        description="Works out the nominal, hot-spot, linearised or notch stress at each node of the toes under welds. A criterion for welds uses it without being asked."
        citation="A. Hobbacher, Recommendations for Fatigue Design of Welded Joints and Components, 2nd edition, Springer 2016, section 2.2.">
      <flag id="toe-off-plate" unsafe="true" description="A point at which the stress is read lies beyond the plate, or in another weld."/>
      <flag id="toe-mesh-coarse" unsafe="true" description="The elements at the toe are too coarse for any rule."/>
      <flag id="toe-rule-unsuited" unsafe="true" factor="1.2" description="The hot-spot rule is meant for elements of another size."/>
      <flag id="toe-type" unsafe="true" description="The rule is for a plate's face and the toe lies on an edge, or the other way round."/>
      <flag id="toe-averaged" unsafe="true" description="The stress is that of the toe's own nodes, which is averaged with the weld's."/>
      <flag id="toe-stress-partial" unsafe="true" description="The kind of stress is only a part of the structural stress."/>
      <flag id="toe-thickness" unsafe="true" factor="2" description="The thickness in use is far from that of the model."/>
      <flag id="toe-thickness-differs" unsafe="true" factor="1.2" description="A weld's thickness is 1.1 to 1.5 times that of the model, or as many times less."/>
      <flag id="toe-nominal-disturbed" unsafe="true" factor="1.5" description="A tube is too short to read its nominal stress beyond the bending that the weld causes."/>
      <flag id="toe-radius" unsafe="true" description="A rounded toe has a greater radius than its curve is for."/>
      <flag id="toe-left-out" unsafe="true" description="The component's exclude or locations leave out nodes of a toe."/>
    </sampler>
    <sampler id="wall" name="The surface, with the wall under it"
        class="org.striation.sampler.welds.WallSampler"
        description="Gives each node of the surface the depth and the membrane stress of the wall under it. A criterion that needs these uses it without being asked."/>
  </extension>
</plugin>
