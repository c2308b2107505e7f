package org.knotwork.ui.model;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.knotwork.core.LengthUnit;
import org.knotwork.exchange.document.Document;

/**
 * All that a document holds at one moment. Immutable, so undo is a matter of keeping the old one.
 */
public final class Drawing {
  /** Nothing, in millimetres. */
  public static final Drawing EMPTY = new Drawing(Document.EMPTY, Map.of());

  private final Document header;
  private final Map<ShapeId, Entry> entries;

  private Drawing(Document header, Map<ShapeId, Entry> entries) {
    this.header = header;
    this.entries = entries;
  }

  /** The unit and the unknown keys, in a document without shapes. */
  public Document header() {
    return header;
  }

  /** The unit of all coordinates. */
  public LengthUnit unit() {
    return header.unit();
  }

  /** The same coordinates, said to be in another unit. */
  public Drawing inUnit(LengthUnit unit) {
    return withHeader(header.withUnit(unit));
  }

  /** The entries, in the order of the outline. */
  public List<Entry> entries() {
    return List.copyOf(entries.values());
  }

  /** The number of shapes. */
  public int size() {
    return entries.size();
  }

  /** The entry of a shape, unless it was removed. */
  public Optional<Entry> find(ShapeId id) {
    return Optional.ofNullable(entries.get(id));
  }

  /** This drawing with more entries at its end. */
  public Drawing plus(List<Entry> added) {
    return changed(all -> added.forEach(entry -> all.put(entry.id(), entry)));
  }

  /** This drawing with a new state of one shape. */
  public Drawing with(ShapeId id, Shape shape) {
    return changed(all -> all.computeIfPresent(id, (key, entry) -> entry.with(shape)));
  }

  /** This drawing with one shape or more in the place of another, whose id the first takes. */
  public Drawing replacing(ShapeId id, List<? extends Shape> shapes) {
    Map<ShapeId, Entry> all = new LinkedHashMap<>();
    for (Entry entry : entries.values()) {
      all.put(entry.id(), entry);
      if (entry.id().equals(id)) {
        all.put(id, entry.with(shapes.get(0)));
        shapes.stream().skip(1).map(Entry::of).forEach(added -> all.put(added.id(), added));
      }
    }
    return new Drawing(header, all);
  }

  /** This drawing without some shapes. */
  public Drawing without(Collection<ShapeId> ids) {
    return changed(all -> ids.forEach(all::remove));
  }

  /** This drawing with some shapes shown or hidden. */
  public Drawing showing(Collection<ShapeId> ids, boolean visible) {
    return changed(
        all ->
            ids.forEach(
                id -> all.computeIfPresent(id, (key, old) -> new Entry(id, old.shape(), visible))));
  }

  /** A name that no shape has, such as "Curve 3". */
  public String freshName(String stem) {
    Set<String> taken = new HashSet<>();
    entries.values().forEach(entry -> taken.add(entry.shape().name()));
    int number = 1;
    while (taken.contains(stem + " " + number)) {
      number++;
    }
    return stem + " " + number;
  }

  Drawing withHeader(Document other) {
    return new Drawing(other, entries);
  }

  private Drawing changed(Consumer<Map<ShapeId, Entry>> change) {
    Map<ShapeId, Entry> copy = new LinkedHashMap<>(entries);
    change.accept(copy);
    return new Drawing(header, copy);
  }
}
