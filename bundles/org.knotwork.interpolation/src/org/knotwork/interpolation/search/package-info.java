/** The searches for a light curve that keeps the shape of one smooth piece; not API. */
@NullMarked
package org.knotwork.interpolation.search;

import org.jspecify.annotations.NullMarked;
