package org.knotwork.extensions;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.knotwork.core.KnotworkException;
import org.knotwork.core.Progress;
import org.knotwork.core.options.Option;
import org.knotwork.core.options.Settings;
import org.knotwork.exchange.document.Document;
import org.knotwork.exchange.format.Format;
import org.knotwork.exchange.format.FormatReader;
import org.knotwork.exchange.format.FormatWriter;
import org.knotwork.exchange.format.Input;
import org.knotwork.exchange.format.Output;
import org.knotwork.exchange.format.ReadResult;
import org.knotwork.interpolation.spi.StrategyException;

/** One role of a format, whose crashes become a {@link StrategyException} that names it. */
abstract class GuardedFormat<F extends Format> implements Format {
  final F format;

  private interface Work<T> {
    T run() throws IOException;
  }

  private GuardedFormat(F format) {
    this.format = format;
  }

  /** A guarded reader, a guarded writer, or one of each. */
  static List<Format> roles(Format format) {
    List<Format> roles = new ArrayList<>();
    if (format instanceof FormatReader reader) {
      roles.add(new Reader(reader));
    }
    if (format instanceof FormatWriter writer) {
      roles.add(new Writer(writer));
    }
    return roles;
  }

  @Override
  public String id() {
    return format.id();
  }

  @Override
  public String description() {
    return format.description();
  }

  @Override
  public List<Option<?>> options() {
    return format.options();
  }

  @Override
  public List<String> endings() {
    return format.endings();
  }

  <T> T guard(String file, Work<T> work) throws IOException {
    try {
      return work.run();
    } catch (KnotworkException | CancellationException expected) {
      throw expected;
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError crash) {
      throw new StrategyException(
          format, file + ": The format '" + id() + "' failed: " + crash, crash);
    }
  }

  private static final class Reader extends GuardedFormat<FormatReader> implements FormatReader {
    Reader(FormatReader format) {
      super(format);
    }

    @Override
    public List<Option<?>> readingOptions() {
      return format.readingOptions();
    }

    @Override
    public ReadResult read(Input input, Settings settings, Progress progress) throws IOException {
      return guard(
          input.name(),
          () -> {
            ReadResult result = format.read(input, settings, progress);
            Objects.requireNonNull(result == null ? null : result.document(), "no document");
            return result;
          });
    }
  }

  private static final class Writer extends GuardedFormat<FormatWriter> implements FormatWriter {
    Writer(FormatWriter format) {
      super(format);
    }

    @Override
    public List<String> write(
        Document document, Output output, Settings settings, Progress progress) throws IOException {
      return guard(
          output.fileName(), () -> List.copyOf(format.write(document, output, settings, progress)));
    }
  }
}
