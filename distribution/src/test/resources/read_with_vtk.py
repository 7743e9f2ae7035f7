"""Prints as JSON what VTK itself reads from a .pvd series, or from a .png picture."""

import json
import sys
from pathlib import Path
from xml.etree import ElementTree

from vtkmodules.vtkIOImage import vtkPNGReader
from vtkmodules.vtkIOXML import vtkXMLImageDataReader


def read(reader, path):
    reader.SetFileName(str(path))
    reader.Update()
    return reader.GetOutput()


def tuples(array):
    return [array.GetTuple(n) for n in range(array.GetNumberOfTuples())]


def centre(image, cell):
    bounds = image.GetCell(cell).GetBounds()
    return [(bounds[2 * axis] + bounds[2 * axis + 1]) / 2 for axis in range(3)]


def frame(folder, entry):
    image = read(vtkXMLImageDataReader(), folder / entry.get("file"))
    data = image.GetCellData()
    arrays = {data.GetArrayName(n): tuples(data.GetArray(n)) for n in range(data.GetNumberOfArrays())}
    return {
        "listed": float(entry.get("timestep")),
        "time": image.GetFieldData().GetArray("TimeValue").GetValue(0),
        "vectors": data.GetVectors() and data.GetVectors().GetName(),
        "centres": [centre(image, cell) for cell in range(image.GetNumberOfCells())],
        "arrays": arrays,
    }


def picture(path):
    image = read(vtkPNGReader(), path)
    width = image.GetDimensions()[0]
    colours = [int(r) << 16 | int(g) << 8 | int(b) for r, g, b in tuples(image.GetPointData().GetScalars())]
    # VTK counts rows from the bottom.
    return [colour for start in reversed(range(0, len(colours), width)) for colour in colours[start:start + width]]


path = Path(sys.argv[1])
if path.suffix == ".png":
    json.dump(picture(path), sys.stdout)
else:
    json.dump([frame(path.parent, entry) for entry in ElementTree.parse(path).iter("DataSet")], sys.stdout)
