/** The shape that points describe: curvature, straight runs, symmetry and crossings; not API. */
@NullMarked
package org.knotwork.interpolation.shape;

import org.jspecify.annotations.NullMarked;
