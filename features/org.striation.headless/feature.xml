<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.striation.headless" label="Striation Headless" version="1.1.0.qualifier" provider-name="Striation">
  <description>The engine, the command line and the built-in contributions.</description>
  <license>Eclipse Public License 2.0</license>

  <plugin id="org.striation.api" version="0.0.0"/>
  <plugin id="org.striation.cli" version="0.0.0"/>
  <plugin id="org.striation.counter.rainflow" version="0.0.0"/>
  <plugin id="org.striation.counter.wangbrown" version="0.0.0"/>
  <plugin id="org.striation.criterion.banvillet" version="0.0.0"/>
  <plugin id="org.striation.criterion.bercelli" version="0.0.0"/>
  <plugin id="org.striation.criterion.brownmiller" version="0.0.0"/>
  <plugin id="org.striation.criterion.crossland" version="0.0.0"/>
  <plugin id="org.striation.criterion.dangvan" version="0.0.0"/>
  <plugin id="org.striation.criterion.fatemisocie" version="0.0.0"/>
  <plugin id="org.striation.criterion.findley" version="0.0.0"/>
  <plugin id="org.striation.criterion.fkmnonlinear" version="0.0.0"/>
  <plugin id="org.striation.criterion.golos" version="0.0.0"/>
  <plugin id="org.striation.criterion.liuzenner" version="0.0.0"/>
  <plugin id="org.striation.criterion.malcherdesmorat" version="0.0.0"/>
  <plugin id="org.striation.criterion.matake" version="0.0.0"/>
  <plugin id="org.striation.criterion.mmccm" version="0.0.0"/>
  <plugin id="org.striation.criterion.morel" version="0.0.0"/>
  <plugin id="org.striation.criterion.papadopoulos" version="0.0.0"/>
  <plugin id="org.striation.criterion.papuga" version="0.0.0"/>
  <plugin id="org.striation.criterion.sines" version="0.0.0"/>
  <plugin id="org.striation.criterion.smithwatsontopper" version="0.0.0"/>
  <plugin id="org.striation.criterion.spectral" version="0.0.0"/>
  <plugin id="org.striation.criterion.strainlife" version="0.0.0"/>
  <plugin id="org.striation.criterion.stresslife" version="0.0.0"/>
  <plugin id="org.striation.criterion.twocurve" version="0.0.0"/>
  <plugin id="org.striation.engine" version="0.0.0"/>
  <plugin id="org.striation.field.weakestlink" version="0.0.0"/>
  <plugin id="org.striation.field.backcalculation" version="0.0.0"/>
  <plugin id="org.striation.format.abaqus" version="0.0.0"/>
  <plugin id="org.striation.format.ansys" version="0.0.0"/>
  <plugin id="org.striation.format.calculix" version="0.0.0"/>
  <plugin id="org.striation.format.dac" version="0.0.0"/>
  <plugin id="org.striation.format.html" version="0.0.0"/>
  <plugin id="org.striation.format.json" version="0.0.0"/>
  <plugin id="org.striation.format.nastran" version="0.0.0"/>
  <plugin id="org.striation.format.nodal" version="0.0.0"/>
  <plugin id="org.striation.format.rpc" version="0.0.0"/>
  <plugin id="org.striation.format.text" version="0.0.0"/>
  <plugin id="org.striation.format.vtk" version="0.0.0"/>
  <plugin id="org.striation.format.xlsx" version="0.0.0"/>
  <plugin id="org.striation.lab" version="0.0.0"/>
  <plugin id="org.striation.launcher" version="0.0.0"/>
  <plugin id="org.striation.load.history" version="0.0.0"/>
  <plugin id="org.striation.load.vibration" version="0.0.0"/>
  <plugin id="org.striation.materials.estimates" version="0.0.0"/>
  <plugin id="org.striation.materials.folder" version="0.0.0"/>
  <plugin id="org.striation.materials.grades" version="0.0.0"/>
  <plugin id="org.striation.materials.papers" version="0.0.0"/>
  <plugin id="org.striation.mechanics" version="0.0.0"/>
  <plugin id="org.striation.model" version="0.0.0"/>
  <plugin id="org.striation.sampler.worstof" version="0.0.0"/>
  <plugin id="org.striation.stage.criticaldistance" version="0.0.0"/>
  <plugin id="org.striation.stage.designfactors" version="0.0.0"/>
  <plugin id="org.striation.stage.plasticity" version="0.0.0"/>
  <plugin id="org.striation.stage.residualstress" version="0.0.0"/>
  <plugin id="org.striation.toolkit" version="0.0.0"/>

  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
</feature>
