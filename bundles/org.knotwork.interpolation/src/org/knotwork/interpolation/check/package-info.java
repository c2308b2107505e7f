/** The checker that looks at every fitted curve between its points; not API. */
@NullMarked
package org.knotwork.interpolation.check;

import org.jspecify.annotations.NullMarked;
