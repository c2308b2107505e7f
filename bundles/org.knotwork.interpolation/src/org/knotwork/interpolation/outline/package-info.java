/** Points cut into pieces at their corners, and the curves of those pieces joined; not API. */
@NullMarked
package org.knotwork.interpolation.outline;

import org.jspecify.annotations.NullMarked;
