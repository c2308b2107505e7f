package org.knotwork.interpolation.arcs;

import org.knotwork.core.geometry.Vector3;

/** A point, and the unit direction in which a curve passes it. */
record Pose(Vector3 point, Vector3 tangent) {}
