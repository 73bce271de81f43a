package org.ttycompat.system.structure;

/** Half of the circle that {@link StructureTest} must find. */
final class Partner {
  int count;

  int reachInto(StructureTest.Sample other) {
    return other.count;
  }
}
