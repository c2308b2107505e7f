/** What the points say of themselves: their noise, corners and outliers; not API. */
@NullMarked
package org.knotwork.interpolation.features;

import org.jspecify.annotations.NullMarked;
