package org.knotwork.exchange.format;

import java.io.IOException;
import java.util.List;
import org.knotwork.core.Progress;
import org.knotwork.core.options.Option;
import org.knotwork.core.options.Settings;

/** A format that can be read. */
public interface FormatReader extends Format {
  /**
   * Reads a whole file. Settings that the format does not declare are ignored.
   *
   * @throws FileException if the content is at fault
   */
  ReadResult read(Input input, Settings settings, Progress progress) throws IOException;

  /** Those of its options that bear on reading: all, unless the format says otherwise. */
  default List<Option<?>> readingOptions() {
    return options();
  }
}
