package org.knotwork.interpolation.optimise;

/** Whole powers, which are much faster by squaring than by {@link Math#pow}. */
final class Powers {
  private Powers() {}

  /** Underflow is flushed to zero early, because subnormal numbers are slow. */
  static double raise(double base, int power) {
    double result = 1;
    double square = base;
    for (int rest = power; rest > 0; rest >>= 1) {
      if (square < 1e-40) {
        return 0;
      }
      result *= (rest & 1) == 0 ? 1 : square;
      square *= square;
    }
    return result;
  }
}
