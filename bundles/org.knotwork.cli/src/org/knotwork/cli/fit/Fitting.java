package org.knotwork.cli.fit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.knotwork.cli.files.InputFlags;
import org.knotwork.cli.files.Source;
import org.knotwork.cli.report.CurveFigures;
import org.knotwork.cli.report.Text;
import org.knotwork.cli.run.Context;
import org.knotwork.cli.run.Failures;
import org.knotwork.core.KnotworkException;
import org.knotwork.core.Progress;
import org.knotwork.core.options.Settings;
import org.knotwork.exchange.document.Document;
import org.knotwork.exchange.document.FitRecord;
import org.knotwork.exchange.document.NamedCurve;
import org.knotwork.exchange.document.NamedPoints;
import org.knotwork.extensions.Catalog;
import org.knotwork.extensions.FitRecords;
import org.knotwork.interpolation.CurveFit;

/** The road from files to curves. One instance serves any number of threads. */
final class Fitting {
  private final FitRecord choices;
  private final Optional<CountedFit> counted;
  private final InputFlags input;

  /** What was read, its fits, and their curves as a document. */
  record Result(List<Source> sources, List<Fitted> fits, Document document) {}

  /** Refuses choices that do not go together. */
  Fitting(FitRecord choices, Optional<CountedFit> counted, InputFlags input, Catalog catalog) {
    this.choices = choices;
    this.counted = counted;
    this.input = input;
    FitRecords.fitter(choices, catalog).validate();
  }

  Settings settings() {
    return input.settings();
  }

  /** Reads every file before any is fitted, all in the unit of the first. */
  Result run(List<Path> files, Context context) {
    List<Source> sources = new ArrayList<>(input.readAll(files, context, CurveSources::narrow));
    boolean approximates = choices.tolerance().isPresent() || choices.controlPoints().isPresent();
    List<List<FitJob>> jobs = new ArrayList<>();
    for (Source source : sources) {
      jobs.add(
          FitJob.allOf(
              source, approximates, set -> separate(set, source, context), context.terminal()));
    }
    List<Fitted> fits = new ArrayList<>();
    for (int i = 0; i < sources.size(); i++) {
      fits.addAll(fitAll(sources.get(i), jobs.get(i), context));
      sources.set(i, withNoteOfSplit(sources.get(i), jobs.get(i).size()));
    }
    return new Result(
        sources,
        fits,
        Document.EMPTY
            .withUnit(sources.get(0).document().unit())
            .withCurves(fits.stream().map(Fitted::curve).toList()));
  }

  private List<NamedPoints> separate(NamedPoints set, Source source, Context context) {
    try {
      return FitRecords.separate(set, choices, context.catalog(), context.progress(source.name()));
    } catch (KnotworkException e) {
      throw Failures.about(source.name(), e);
    }
  }

  private Source withNoteOfSplit(Source source, int curves) {
    return choices.ordering().isPresent() && curves > source.document().pointSets().size()
        ? source.withNote(
            "the points form %s separate curves, each of which numbers its own points from 1"
                .formatted(curves))
        : source;
  }

  private List<Fitted> fitAll(Source source, List<FitJob> jobs, Context context) {
    List<Fitted> fits = new ArrayList<>();
    // A file of many blocks often earns the same warning many times.
    Map<String, List<String>> blocksByWarning = new LinkedHashMap<>();
    for (FitJob job : jobs) {
      String block = jobs.size() > 1 ? "'" + CurveFigures.label(job.name(), fits.size()) + "'" : "";
      String subject = subject(source, block);
      try {
        ChosenFit chosen = fit(job, context.catalog(), context.progress(subject));
        CurveFit fit = chosen.fit();
        for (String warning : warnings(fit)) {
          blocksByWarning.computeIfAbsent(warning, unused -> new ArrayList<>()).add(block);
        }
        fits.add(
            new Fitted(
                job.name(),
                source.name(),
                job.points().orElse(fit.points().size()),
                chosen,
                job.original().flatMap(NamedCurve::colour)));
      } catch (KnotworkException e) {
        throw Failures.about(subject, e);
      }
    }
    blocksByWarning.forEach(
        (warning, blocks) ->
            context.terminal().warn(subject(source, Text.some(blocks)) + ": " + warning));
    return fits;
  }

  private List<String> warnings(CurveFit fit) {
    List<String> warnings = new ArrayList<>(fit.warnings());
    if (choices.ordering().isPresent() && !fit.closed()) {
      OpenLoop.warning(fit.points()).ifPresent(warnings::add);
    }
    return warnings;
  }

  private ChosenFit fit(FitJob job, Catalog catalog, Progress progress) {
    Function<FitRecord, CurveFit> fitting =
        chosen -> job.fit().apply(FitRecords.fitter(chosen, catalog), progress);
    return counted.isPresent()
        ? counted.get().best(fitting)
        : new ChosenFit(choices, fitting.apply(choices), List.of());
  }

  private static String subject(Source source, String blocks) {
    return source.name() + (blocks.isEmpty() ? "" : ", " + blocks);
  }
}
