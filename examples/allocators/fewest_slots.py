"""An allocator in Python, set against a model's own fit and search on the same requests.

Usage: python3 fewest_slots.py MODEL [REQUESTS]
It needs JPype, which Debian has as python3-jpype. In a clone, set ERLUX_HOME to .build/product.
"""

import os
import pathlib
import sys
import traceback

import jpype
import jpype.imports

HOME = os.environ.get("ERLUX_HOME") or pathlib.Path(__file__).resolve().parents[2]
# Debian keeps JPype's own jar where JPype does not look for it.
DEBIAN = ["/usr/share/java/org.jpype.jar"] if jpype.__file__.startswith("/usr/lib/python3/") else []
jpype.startJVM(classpath=[*DEBIAN, f"{HOME}/plugins/*"], convertStrings=True)

# Java's classes can be imported only once it runs.
from java.nio.file import Paths
from org.erlux.allocators import AllocatorComparison, Allocators
from org.erlux.analysis import Inputs
from org.erlux.analysis.solver import Progress, Settings, SolverException
from org.erlux.model.file import ModelFileException, ModelFiles
from org.erlux.simulation.lightpath import Allocation, Allocator, Fit


def fewest_slots(request, paths, spectrum):
    """First fit on the path where the request takes the fewest slots, summed over its links."""
    for path in sorted(paths, key=lambda path: request.width(path) * path.hops()):
        found = Fit.FIRST.on(path, request, spectrum)
        if found != Allocation.REFUSED:
            return found
    return Allocation.REFUSED


@jpype.JImplements(Allocator)
class PythonAllocator:
    """Each replication gets an instance of its own, which may keep state."""

    @jpype.JOverride
    def allocate(self, request, paths, spectrum):
        try:
            return fewest_slots(request, paths, spectrum)
        except Exception:
            # Java sees only that something was raised.
            traceback.print_exc()
            raise


def compare(model, requests="100000"):
    name = Allocators.register("fewest_slots.py", PythonAllocator)
    # Python runs one thread at a time, so more would only wait.
    settings = Settings.parse(f"allocator={name} arrivals={requests} threads=1")
    result = AllocatorComparison(Inputs(ModelFiles.load(Paths.get(model)))).run(settings, Progress.NONE)
    loss = result.rows()[0]
    difference = loss.difference()
    print(f"{result.first()}: {loss.first().value():.6f}")
    print(f"{result.second()}: {loss.second().value():.6f}")
    print(f"difference: {difference.value():+.6f}, 95% interval {difference.low():+.6f} to {difference.high():+.6f}")


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    try:
        compare(*sys.argv[1:])
    except (ModelFileException, SolverException) as fault:
        sys.exit(fault.getMessage())
