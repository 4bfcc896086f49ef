# A notched aluminium cantilever with an offset weight. CalculiX solved modes.inp for its first eight modes.
striation: 1
name: Bracket on a shaker

materials:
  - {name: alloy, from: AW-6082-T6}

components:
  - {name: bracket, results: modes.frd, material: alloy, modes: {damping: 0.02}}

loads:
  - name: shaker
    random: [{base: z, psd: profile.csv}]
    duration: 3600
    length: 1
    unit: h
  - name: sweep
    sines: [{base: z, amplitude: 2 g}]
    sweep: {from: 20, to: 500, octavesPerMinute: 4}
  - name: drop
    transient: [{base: z, signal: shock.csv}]
  - name: qualification
    events:
      - {load: shaker, repeats: 8}
      - {load: sweep, repeats: 2}
      - {load: drop, repeats: 18}

analyses:
  - {name: random, component: bracket, load: shaker, criterion: spectral, require: {life: 8}}
  - {name: qualification, component: bracket, load: qualification, criterion: spectral, require: {life: 1}}
