striation: 1
name: Welded bracket

materials:
  - {name: steel, from: S355}

components:
  - name: bracket
    results: bracket.frd
    material: steel
    locations: surface
    exclude:
      - {set: CLAMP, within: 15, why: support}
    welds:   # from: striation welds bracket.frd
      - {name: on-plate, near: [32, 0, 0], curve: iiw-90}
      - {name: on-lug, near: [25, 0, 7], curve: iiw-90}

loads:
  - name: service   # 0 to 30 kN in the plate, and 0 to 1.5 kN on the lug
    channels:
      - {case: 1, sine: {amplitude: 1.5, mean: 1.5}}
      - {case: 2, sine: {amplitude: 0.75, mean: 0.75}}

analyses:
  - name: toes
    component: bracket
    load: service
    criterion: weld
    require: {life: 5e5}
  - name: parent-metal
    component: bracket
    load: service
    criterion: two-curve
    require: {life: 5e5}
