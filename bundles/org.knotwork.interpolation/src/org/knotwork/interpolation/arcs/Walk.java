package org.knotwork.interpolation.arcs;

import java.util.List;
import org.knotwork.core.geometry.Vector3;

/**
 * Follows samples along a chain of arcs, and finds the foot of each. It never returns to an earlier
 * arc, and passes a corner only at the corner's own sample, so the curve takes the samples in order
 * even where it comes close to itself.
 */
final class Walk {
  private final List<Arc> arcs;
  private final boolean[] sharp;
  private final boolean cyclic;
  private int index;
  private double station;
  private double reached;
  private boolean started;

  /**
   * @param sharp for each arc, whether it starts at a corner or an end
   * @param cyclic whether the arcs are a whole loop, whose start may have moved past some samples
   */
  Walk(List<Arc> arcs, boolean[] sharp, boolean cyclic) {
    this.arcs = arcs;
    this.sharp = sharp;
    this.cyclic = cyclic && !sharp[0];
  }

  /** Starts a loop on its last arc if the first sample lies before the start. */
  Walk startingAt(Sample first) {
    if (cyclic && arc().stationOf(first.point(), 0) < 0) {
      index = -1;
      reached = arc().length();
    }
    return this;
  }

  void moveTo(Sample sample) {
    if (sample.kind().isJoint()) {
      index += started ? 1 : 0;
      while (index < arcs.size() - 1 && !sharp[Math.max(0, index)]) {
        index++;
      }
      station = 0;
      reached = 0;
    } else {
      station = arc().stationOf(sample.point(), reached);
      while (station > arc().length() && mayAdvance()) {
        index++;
        reached = 0;
        station = arc().stationOf(sample.point(), 0);
      }
      reached = Math.max(reached, arc().clamp(station));
    }
    started = true;
  }

  /** The place of the current arc. In a loop it is -1 before the start, and counts on past it. */
  int index() {
    return index;
  }

  Arc arc() {
    return arcs.get(Math.floorMod(index, arcs.size()));
  }

  /** The station of the last sample on the current arc's line or circle. */
  double station() {
    return station;
  }

  /** The farthest station on the current arc that a sample has had. */
  double reached() {
    return reached;
  }

  Vector3 foot() {
    return arc().pointAt(arc().clamp(station));
  }

  private boolean mayAdvance() {
    int next = index + 1;
    return next < arcs.size() ? !sharp[next] : cyclic && next == arcs.size();
  }
}
