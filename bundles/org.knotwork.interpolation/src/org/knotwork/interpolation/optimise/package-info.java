/** Moves control points, weights and knots together towards the minimax fit; not API. */
@NullMarked
package org.knotwork.interpolation.optimise;

import org.jspecify.annotations.NullMarked;
