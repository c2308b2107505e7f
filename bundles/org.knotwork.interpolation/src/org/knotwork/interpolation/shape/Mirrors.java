package org.knotwork.interpolation.shape;

import java.util.Optional;
import org.knotwork.core.geometry.Transform;

/**
 * The symmetries by which a net goes on beyond its ends. Each is its own inverse: a reflection in a
 * plane, a half turn about a line, or a reflection in a point. The curve runs backwards through the
 * image, and has a simple knot where the two meet.
 */
public record Mirrors(Optional<Transform> start, Optional<Transform> end) {
  /** Those of a net that stands for itself alone. */
  public static final Mirrors NONE = new Mirrors(Optional.empty(), Optional.empty());

  /** Whether either end has one. */
  public boolean any() {
    return start.isPresent() || end.isPresent();
  }

  /** Those that a part of the net keeps, if it reaches these ends. */
  public Mirrors keeping(boolean atStart, boolean atEnd) {
    return any() ? new Mirrors(start.filter(any -> atStart), end.filter(any -> atEnd)) : this;
  }
}
