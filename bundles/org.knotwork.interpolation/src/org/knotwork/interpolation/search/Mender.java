package org.knotwork.interpolation.search;

import java.util.Optional;
import org.knotwork.interpolation.optimise.Candidate;
import org.knotwork.interpolation.optimise.Optimiser;

/** Brings a candidate that is slightly out of tolerance back in, adding knots only if it must. */
final class Mender {
  /** A window has about this many free spans to either side of the worst strain. */
  private static final int REACH = 5;

  private static final int PATIENCE = 30;
  private static final int MAX_NEW_KNOTS = 4;

  /** Mending ends after this many windows that used all their new knots and left a strain. */
  private static final int MAX_SETBACKS = 6;

  private final Optimiser optimiser;

  Mender(Optimiser optimiser) {
    this.optimiser = optimiser;
  }

  /** The mended candidate, which is not feasible if mending failed. */
  Candidate mend(Candidate broken) {
    Candidate current = broken;
    int setbacks = 0;
    for (int round = 0;
        round < 2 * broken.net().spans() + 4 && current.worst() > 1 && setbacks < MAX_SETBACKS;
        round++) {
      Optional<Candidate> mended =
          Windows.changeAround(
              current,
              current.worstSpan(),
              REACH + current.net().degree(),
              (window, span) -> mendWindow(window));
      if (mended.isEmpty()) {
        break;
      }
      setbacks +=
          mended.get().worst() > 1
                  && mended.get().net().spans() >= current.net().spans() + MAX_NEW_KNOTS
              ? 1
              : 0;
      current = mended.get();
    }
    return current;
  }

  private Optional<Candidate> mendWindow(Candidate window) {
    Candidate current = optimiser.repair(window, PATIENCE);
    for (int added = 0; added < MAX_NEW_KNOTS && current.worst() > 1; added++) {
      current = optimiser.repair(KnotMoves.split(current, current.worstSpan()), PATIENCE);
    }
    // A sample at the frozen edge of a window stays out until a window is centred on it.
    return Optional.of(current)
        .filter(mended -> mended.isSound() && mended.norm(8) < window.norm(8));
  }
}
