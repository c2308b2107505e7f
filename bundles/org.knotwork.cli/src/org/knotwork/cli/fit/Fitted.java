package org.knotwork.cli.fit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.knotwork.exchange.document.Colour;
import org.knotwork.exchange.document.NamedCurve;
import org.knotwork.extensions.FitRecords;
import org.knotwork.interpolation.CurveFit;

/** A fit, with the name of its curve, its file, and the number of points that were read for it. */
record Fitted(String name, String file, int points, ChosenFit chosen, Optional<Colour> colour) {
  CurveFit fit() {
    return chosen.fit();
  }

  /** Sentences about what the method did, and why it was chosen. */
  List<String> notes() {
    return Stream.concat(fit().notes().stream(), chosen.reasons().stream()).toList();
  }

  /** The curve for a document, in the colour of the one that it replaces. */
  NamedCurve curve() {
    NamedCurve curve = FitRecords.curve(name, fit(), chosen.choices());
    return colour.map(curve::withColour).orElse(curve);
  }
}
