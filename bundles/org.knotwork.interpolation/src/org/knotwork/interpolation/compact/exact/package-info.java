/** Pieces that are conics, and need no search; not API. */
@NullMarked
package org.knotwork.interpolation.compact.exact;

import org.jspecify.annotations.NullMarked;
