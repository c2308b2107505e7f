/** The fairest curve through points, or within a tolerance of them. */
@NullMarked
package org.knotwork.interpolation.fair;

import org.jspecify.annotations.NullMarked;
