package org.knotwork.interpolation.arcs;

/**
 * A line or arc of a chain, with the samples that it answers for. The sample of a corner belongs to
 * the piece that starts there, and the last sample of an open curve to no piece.
 *
 * @param first the index of its first sample, or of the next one if it has none
 */
record Piece(Arc arc, int first, int count) {
  /** Whether it starts at a corner or an end. */
  boolean startsAtJoint(Samples samples) {
    return count > 0 && samples.get(first).kind().isJoint();
  }
}
