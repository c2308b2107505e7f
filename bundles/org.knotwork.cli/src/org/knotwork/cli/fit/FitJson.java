package org.knotwork.cli.fit;

import java.util.Arrays;
import org.knotwork.cli.files.Source;
import org.knotwork.cli.report.CurveFigures;
import org.knotwork.cli.report.Json;
import org.knotwork.interpolation.CurveFit;
import org.knotwork.interpolation.CurveShape;
import org.knotwork.interpolation.CurveSummary;

/** What {@code fit --json} tells a script. Points are counted from 1, as in messages. */
final class FitJson {
  private FitJson() {}

  static Json addTo(Json json, Fitting.Result result) {
    return json.put("unit", result.document().unit().symbol())
        .put("inputs", result.sources().stream().map(Source::json).toList())
        .put("curves", result.fits().stream().map(FitJson::curve).toList());
  }

  private static Json shape(CurveShape shape) {
    return new Json()
        .put("stray", shape.stray())
        .put("strayAfterPoint", shape.strayAfter())
        .put("inflections", shape.inflections())
        .put("dataInflections", shape.dataInflections())
        .put("extraInflections", shape.extraInflections())
        .put("crossings", shape.crossings())
        .put("dataCrossings", shape.dataCrossings());
  }

  private static Json curve(Fitted fitted) {
    CurveFit fit = fitted.fit();
    int[] inputIndices = fit.inputIndices();
    Json json =
        new Json()
            .put("name", fitted.name())
            .put("file", fitted.file())
            .put("points", fitted.points())
            .put("method", fit.strategies().method())
            .put("parameterization", fit.strategies().parameterization())
            .put("knotStrategy", fit.strategies().knots())
            .put("ordering", fit.strategies().ordering());
    return CurveFigures.addTo(json, CurveSummary.of(fit.curve()))
        .put("maxDeviation", fit.deviation().max())
        .put("rmsDeviation", fit.deviation().rms())
        .put("worstPoint", fit.deviation().worstPoint())
        .put("shape", shape(fit.shape()))
        .put("leftOut", Arrays.stream(fit.leftOut()).mapToObj(i -> inputIndices[i] + 1).toList())
        .put(
            "ordinary", fit.ordinary().map(c -> CurveFigures.addTo(new Json(), CurveSummary.of(c))))
        .put("notes", fitted.notes())
        .put("warnings", fit.warnings());
  }
}
