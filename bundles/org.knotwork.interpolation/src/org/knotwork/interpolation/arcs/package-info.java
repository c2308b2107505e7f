/** Curves made of lines and circular arcs, for machines that cut along them. */
@NullMarked
package org.knotwork.interpolation.arcs;

import org.jspecify.annotations.NullMarked;
