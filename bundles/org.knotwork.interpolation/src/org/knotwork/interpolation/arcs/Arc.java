package org.knotwork.interpolation.arcs;

import org.knotwork.core.geometry.Vector3;

/**
 * A circular arc, or with no curvature a line. It is given from its start rather than its centre,
 * so that a nearly straight one stays accurate. A station is a length along it from the start.
 *
 * @param normal the unit vector towards which a positive curvature bends it
 */
record Arc(Vector3 start, Vector3 tangent, Vector3 normal, double curvature, double length) {
  /** An arc that turns by fewer radians than this is a line but for rounding. */
  private static final double STRAIGHT = 1e-13;

  /** An arc of the xy plane; a positive sweep turns left. */
  static Arc planar(Vector3 start, Vector3 tangent, double sweep, double length) {
    return new Arc(start, tangent, Vector3.Z.cross(tangent), sweep / length, length);
  }

  static Arc line(Vector3 start, Vector3 end) {
    Vector3 tangent = end.minus(start).normalized();
    return new Arc(start, tangent, tangent.perpendicular(), 0, start.distanceTo(end));
  }

  /** The arc that leaves a pose and ends at a point, which must not lie straight behind it. */
  static Arc leaving(Pose pose, Vector3 end) {
    Vector3 chord = end.minus(pose.point());
    Vector3 across = pose.tangent().cross(chord).cross(pose.tangent());
    double height = across.length();
    if (height <= STRAIGHT * chord.length()) {
      return new Arc(
          pose.point(), pose.tangent(), pose.tangent().perpendicular(), 0, chord.length());
    }
    double curvature = 2 * height / chord.dot(chord);
    double sweep = 2 * Math.atan2(height, chord.dot(pose.tangent()));
    return new Arc(
        pose.point(), pose.tangent(), across.times(1 / height), curvature, sweep / curvature);
  }

  /** This arc of the xy plane with its normal to the left, so that its curvature has a sign. */
  Arc signed() {
    return planar(start, tangent, Math.signum(tangent.cross(normal).z()) * sweep(), length);
  }

  double sweep() {
    return curvature * length;
  }

  /** How far a shallow arc is from its chord. */
  double sagitta() {
    return Math.abs(sweep()) * length / 8;
  }

  Vector3 pointAt(double station) {
    if (curvature == 0) {
      return start.plus(station, tangent);
    }
    double sine = Math.sin(curvature * station / 2);
    double chord = 2 * sine / curvature;
    return start
        .plus(chord * Math.cos(curvature * station / 2), tangent)
        .plus(chord * sine, normal);
  }

  Vector3 tangentAt(double station) {
    double angle = curvature * station;
    return tangent.times(Math.cos(angle)).plus(Math.sin(angle), normal);
  }

  Vector3 end() {
    return pointAt(length);
  }

  Pose endPose() {
    return new Pose(end(), tangentAt(length).normalized());
  }

  /**
   * The station of a point's foot on the whole line or circle. Of the stations that differ by whole
   * turns, it is the one a little ahead of the station that has been reached.
   */
  double stationOf(Vector3 point, double reached) {
    Vector3 offset = point.minus(start);
    double along = offset.dot(tangent);
    if (curvature == 0) {
      return along;
    }
    double size = Math.abs(curvature);
    double angle = Math.atan2(size * along, 1 - curvature * offset.dot(normal));
    double expected = size * reached + Math.min(size * (length - reached), Math.PI) / 2;
    return (angle + 2 * Math.PI * Math.rint((expected - angle) / (2 * Math.PI))) / size;
  }

  double clamp(double station) {
    return Math.max(0, Math.min(length, station));
  }
}
