#!/usr/bin/env python3
"""Meshes a welded bracket with Gmsh, solves it with CalculiX, and keeps bracket.inp and bracket.frd here.

A lug of 10 mm is welded all round, with 7 mm legs, onto a plate of 10 mm that is clamped at one end.
Case 1 pulls the plate with 10 kN. Case 2 pushes the top of the lug along the plate with 1 kN.
"""

import shutil
import subprocess
import tempfile
from pathlib import Path

LENGTH, WIDTH, THICKNESS, HEIGHT = 160, 80, 10, 35  # mm; the plate's upper face is z = 0

GEOMETRY = f"""
SetFactory("OpenCASCADE");
Macro Outline  // two straight sides and two half circles of radius r, at the height z
  p = newp; c = newc;
  Point(p) = {{-20, -r, z}}; Point(p + 1) = {{20, -r, z}}; Point(p + 2) = {{20 + r, 0, z}};
  Point(p + 3) = {{20, r, z}}; Point(p + 4) = {{-20, r, z}}; Point(p + 5) = {{-20 - r, 0, z}};
  Point(p + 6) = {{20, 0, z}}; Point(p + 7) = {{-20, 0, z}};
  Line(c) = {{p, p + 1}}; Circle(c + 1) = {{p + 1, p + 6, p + 2}}; Circle(c + 2) = {{p + 2, p + 6, p + 3}};
  Line(c + 3) = {{p + 3, p + 4}}; Circle(c + 4) = {{p + 4, p + 7, p + 5}}; Circle(c + 5) = {{p + 5, p + 7, p}};
  Curve Loop(loop) = {{c:c + 5}};
Return
r = 12; z = 0; loop = 101; Call Outline;
r = 5; z = 7; loop = 201; Call Outline;
r = 5; z = {HEIGHT}; loop = 301; Call Outline;
Ruled ThruSections(1) = {{101, 201, 301}};
Box(2) = {{{-LENGTH / 2}, {-WIDTH / 2}, {-THICKNESS}, {LENGTH}, {WIDTH}, {THICKNESS}}};
BooleanUnion(3) = {{Volume{{1}}; Delete;}}{{Volume{{2}}; Delete;}};
Physical Volume("BRACKET") = {{3}};
Field[1] = Box; Field[1].VIn = 6.5; Field[1].VOut = 12;
Field[1].XMin = -50; Field[1].XMax = 50; Field[1].YMin = -28; Field[1].YMax = 28; Field[1].ZMin = -11; Field[1].ZMax = 20;
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0; Mesh.MeshSizeFromPoints = 0; Mesh.ElementOrder = 2; Mesh.HighOrderOptimize = 1;
"""


def read_mesh(text):
    nodes, elements, block = {}, [], ""
    for line in text.splitlines():
        if line.startswith("*"):
            block = line.upper()
        elif block.startswith("*NODE"):
            number, *place = line.split(",")
            nodes[int(number)] = [round(float(x), 5) for x in place]
        elif "C3D10" in block:
            elements.append([int(n) for n in line.split(",")[1:]])
    return nodes, elements


def pull(nodes, elements, axis, level, force):
    """An even traction along x on a flat end, which the mid-side nodes of its triangles share by area."""
    shares = {}
    for element in elements:
        corners = [nodes[n] for n in element[:4] if nodes[n][axis] == level]
        if len(corners) == 3:
            a, b, c = ([x for i, x in enumerate(corner) if i != axis] for corner in corners)
            area = abs((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]))
            for n in element[4:]:
                if nodes[n][axis] == level:
                    shares[n] = shares.get(n, 0) + area
    return ["%d,1,%.6f" % (n, force * share / sum(shares.values())) for n, share in shares.items()]


def deck(nodes, elements):
    lines = ["*NODE"] + ["%d,%g,%g,%g" % (n, *place) for n, place in nodes.items()]
    lines += ["*ELEMENT,TYPE=C3D10,ELSET=ALL"] + [",".join(map(str, [i] + e)) for i, e in enumerate(elements, 1)]
    lines += ["*NSET,NSET=CLAMP"] + [str(n) for n, place in nodes.items() if place[0] == -LENGTH / 2]
    lines += ["*MATERIAL,NAME=STEEL", "*ELASTIC", "210000,0.3", "*SOLID SECTION,ELSET=ALL,MATERIAL=STEEL"]
    lines += ["*BOUNDARY", "CLAMP,1,3"]
    for loads in (pull(nodes, elements, 0, LENGTH / 2, 10000), pull(nodes, elements, 2, HEIGHT, 1000)):
        lines += ["*STEP", "*STATIC", "*CLOAD,OP=NEW", *loads, "*ELEMENT OUTPUT", "S,NOE", "*END STEP"]
    return "\n".join(lines) + "\n"


with tempfile.TemporaryDirectory() as folder:
    Path(folder, "mesh.geo").write_text(GEOMETRY)
    subprocess.run(["gmsh", "-3", "mesh.geo", "-o", "mesh.inp"], cwd=folder, check=True, stdout=subprocess.DEVNULL)
    Path(folder, "bracket.inp").write_text(deck(*read_mesh(Path(folder, "mesh.inp").read_text())))
    subprocess.run(["ccx", "bracket"], cwd=folder, check=True, stdout=subprocess.DEVNULL)
    for name in ("bracket.inp", "bracket.frd"):
        shutil.copy(Path(folder, name), Path(__file__).parent)
