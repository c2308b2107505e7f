package org.knotwork.cli.fit;

import java.util.List;
import org.knotwork.exchange.document.FitRecord;
import org.knotwork.interpolation.CurveFit;

/** A fit, the choices that make it again, and sentences about why they were made. */
record ChosenFit(FitRecord choices, CurveFit fit, List<String> reasons) {}
