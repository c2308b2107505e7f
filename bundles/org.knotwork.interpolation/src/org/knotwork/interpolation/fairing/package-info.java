/** The curve through points whose curvature varies least; not API. */
@NullMarked
package org.knotwork.interpolation.fairing;

import org.jspecify.annotations.NullMarked;
